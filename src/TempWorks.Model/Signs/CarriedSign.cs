using TempWorks.Engine.Checks;
using TempWorks.Model.Hoardings;
using TempWorks.Model.Results;
using TempWorks.Model.Sites;

namespace TempWorks.Model.Signs;

/// <summary>A sign fixed to a hoarding. It stands or falls with the posts under it, which are checked up to its top.</summary>
internal static class CarriedSign
{
    private static readonly Problem NoPosts = new(
        "No post of the hoarding was found under the sign.", "Move the sign onto the line of the hoarding, or give it posts of its own.");

    public static Calculation Check(SignMount mount, IReadOnlyList<ElementResult> posts)
    {
        if (posts.Count == 0) return Calculation.NotChecked(mount.Doubt ?? NoPosts);
        var (top, worst) = (mount.Stretch.TopM, Calculation.Envelope([.. posts.Select(post => post.Calculation).Distinct()]));
        var effect = top > mount.Hoarding.HeightM
            ? Figures.Text($"The hoarding is checked as solid up to the top of the sign, {top} m, over the sign's width (TWf2012:01 4.2.2). Its posts there run up to that height.")
            : "The sign does not stand above its hoarding, and adds no wind to it.";
        var carriers =
            $"The sign is fixed to {mount.Hoarding.Label}, and takes the worst result of the posts under it: {string.Join(", ", posts.Select(post => post.Label))}.";
        return worst.With(
            mount.Doubt is null ? [] : [mount.Doubt],
            double.IsNaN(top) ? [carriers] : [carriers, effect],
            ["The sign's plate, its framing and its fixings to the hoarding are not checked: have them designed to BS 559, with the sign's weight (TWf2012:01 4.2.2)."]);
    }

    /// <summary>The fixes of its worst post, and lowering the sign out of the wind. Each is proved by checking the hoardings again.</summary>
    public static IReadOnlyList<Fix> Fixes(SignMount mount, ElementResult worstPost, SiteModel model, CheckOptions options)
    {
        if (mount.Doubt is not null) return [];
        var fixes = new List<Fix>();
        foreach (var fix in worstPost.Fixes.Concat(Lowered(mount)))
        {
            var changed = fix.Apply(model);
            if (!SignMount.All(changed).TryGetValue(mount.Design.Id, out var moved)) continue;
            var under = HoardingCheck.Run(changed, SignCheck.OnHoardings(changed), options with { SuggestFixes = false, Progress = null }).UnderSigns;
            if (Check(moved, [.. under[mount.Design.Id]]) is { Status: Status.Pass, Utilisation: { } utilisation }) fixes.Add(fix with { Utilisation = utilisation });
        }

        return fixes;
    }

    private static IEnumerable<Fix> Lowered(SignMount mount)
    {
        var (design, drop) = (mount.Design, Math.Ceiling(((mount.Stretch.TopM - mount.Hoarding.HeightM ?? 0) * 100) - 1e-6) / 100);
        var foot = (design.BaseM ?? mount.Stretch.BaseM ?? 0) - (mount.Stretch.BaseM ?? 0);
        if (!(drop > 0) || design.PlateSpecs().Any(plate => foot + plate.MountingHeightM < drop)) yield break;

        // Heights are restated from the hoarding's foot, since a sign measured without posts has its own at its lower edge.
        double? Down(double? mounting) => mounting is { } height ? Math.Round(foot + height - drop, 6) : null;
        var change = new SignChange("lower_sign", Figures.Text($"Lower the sign by {drop} m, so that it does not stand above the hoarding."), sign => sign with
        {
            BaseM = mount.Stretch.BaseM,
            MountingHeightM = design is { WidthM: null, HeightM: null } ? sign.MountingHeightM : Down(design.MountingHeightM),
            Plates = [.. design.Plates.Select(plate => plate with { MountingHeightM = Down(plate.MountingHeightM) })],
        });
        yield return change.For(design.Id);
    }
}
