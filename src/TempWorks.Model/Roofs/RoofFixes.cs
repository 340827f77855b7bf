using TempWorks.Engine.Checks;
using TempWorks.Model.Results;
using TempWorks.Model.Sites;

namespace TempWorks.Model.Roofs;

/// <summary>Closer trusses, more kentledge, or both where neither is enough. Each is offered only after the whole roof has passed with it.</summary>
/// <param name="check">Checks the same roof under another description.</param>
internal sealed class RoofFixes(RoofCalculation failing, Func<RoofType, RoofCalculation> check)
{
    private const int StepsInAMetre = 20;
    private const int ClosestSteps = 10;
    private const double KentledgeStepKn = 0.5;
    private const double MostKentledgeKn = 1000;
    private readonly Dictionary<int, RoofCalculation> spaced = [];

    public IReadOnlyList<Fix> Find()
    {
        if (failing.Analysis.Problem is not null) return [];
        RoofCalculation?[] alone = [Widest(roof => roof.Verdict.Status == Status.Pass), Weighted(failing)];
        if (alone.Any(found => found is not null)) return [.. alone.OfType<RoofCalculation>().Select(Describe)];
        return !IsStrong(failing) && Widest(IsStrong) is { } strong && Weighted(strong) is { } both ? [Describe(both)] : [];
    }

    /// <summary>Whether everything passes that kentledge cannot help.</summary>
    private static bool IsStrong(RoofCalculation roof) =>
        roof.Checks.All(one => one.Status == Status.Pass || (one.Status == Status.Fail && one.Id.StartsWith("stability.", StringComparison.Ordinal)));

    private static TrussSpec? Spaced(TrussSpec? truss, double? spacingM) => spacingM is null ? truss : (truss ?? new()) with { SpacingM = spacingM };

    private static RoofBaseSpec? Loaded(RoofBaseSpec? held, double? kentledgeKn) =>
        kentledgeKn is null ? held : (held ?? new()) with { KentledgeKn = kentledgeKn };

    /// <summary>By bisection in steps of 50 mm, down to 0.5 m.</summary>
    private RoofCalculation? Widest(Func<RoofCalculation, bool> enough)
    {
        RoofCalculation At(int steps) => spaced.TryGetValue(steps, out var known)
            ? known
            : spaced[steps] = check(failing.Spec with { Truss = Spaced(failing.Spec.Truss, (double)steps / StepsInAMetre) });
        var (good, bad) = (ClosestSteps, (int)Math.Ceiling((failing.Spec.Truss!.SpacingM!.Value * StepsInAMetre) - 1e-9));
        if (bad <= good || !enough(At(good))) return null;
        while (bad - good > 1)
        {
            var middle = (good + bad) / 2;
            (good, bad) = enough(At(middle)) ? (middle, bad) : (good, middle);
        }

        return At(good);
    }

    private RoofCalculation? Weighted(RoofCalculation roof)
    {
        if (!IsStrong(roof) || roof.Reactions.Any(row => row.Kentledge is null)) return null;
        var needed = KentledgeStepKn * Math.Ceiling((roof.Reactions.Max(row => row.Kentledge!.Value.Kn) / KentledgeStepKn) + 1e-9);
        return needed <= MostKentledgeKn && check(roof.Spec with { Base = Loaded(roof.Spec.Base, needed) }) is { Verdict.Status: Status.Pass } passing
            ? passing
            : null;
    }

    private Fix Describe(RoofCalculation passing)
    {
        var (before, after, ids) = (failing.Spec, passing.Spec, failing.Extents.Elements);
        var spacing = after.Truss?.SpacingM == before.Truss?.SpacingM ? null : after.Truss?.SpacingM;
        var kentledge = after.Base?.KentledgeKn == before.Base?.KentledgeKn ? null : after.Base?.KentledgeKn;

        // A self-weight that includes the covering would in truth fall as the trusses close up.
        var weight = after.Sheeting?.WeightKnM2 is null ? Figures.Text($", each still weighing {after.Truss?.SelfWeightKnM} kN/m with its covering") : "";
        var (closer, heavier) = (Figures.Text($"Close the trusses up to {spacing} m centres{weight}"),
            Figures.Text($"{kentledge} kN of kentledge in all to each support."));
        var (kind, text) = spacing is null
            ? ("kentledge", "Fix " + heavier)
            : kentledge is null ? ("truss_spacing", closer + ".") : ("truss_spacing_and_kentledge", $"{closer}, and fix {heavier}");
        return new Fix(kind, text, passing.Verdict.Utilisation!.Value, model => Apply(model, ids, spacing, kentledge));
    }

    private static SiteModel Apply(SiteModel model, IReadOnlyList<string> ids, double? spacingM, double? kentledgeKn) => model with
    {
        Roofs = [.. model.Roofs.Select(roof =>
            ids.Contains(roof.Id) ? roof with { Truss = Spaced(roof.Truss, spacingM), Base = Loaded(roof.Base, kentledgeKn) } : roof)],
    };
}
