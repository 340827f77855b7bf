using System.Globalization;
using System.Text.RegularExpressions;
using TempWorks.Engine.Checks;
using TempWorks.Engine.Hoardings;
using TempWorks.Engine.Materials;
using TempWorks.Model.Json;
using TempWorks.Model.Sites;
using TempWorks.Model.Steel;

namespace TempWorks.Model.Hoardings;

/// <summary>Posts and rails from what the brief says of them.</summary>
internal static class Members
{
    private static readonly Regex Sawn = new(
        @"^\s*([0-9]+(?:[.,][0-9]+)?)\s*(?:mm)?\s*(?:[x×*]|by)\s*([0-9]+(?:[.,][0-9]+)?)\s*(?:mm)?\s*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    public static bool IsSawn(string? section) => section is not null && Sawn.IsMatch(section);

    /// <param name="part">"post" or "rails".</param>
    public static Timber Timber(string? section, string? grade, string part, string owner)
    {
        var size = Sawn.Match(section.Required(part + ".section", owner));
        double Millimetres(int group) => double.Parse(size.Groups[group].Value.Replace(',', '.'), CultureInfo.InvariantCulture);
        if (!size.Success || Math.Min(Millimetres(1), Millimetres(2)) < 20 || Math.Max(Millimetres(1), Millimetres(2)) > 600)
            throw new NotCheckedException($"{part}.section {Scalars.Quote(section!)} in {owner} is not a size that is known.", "Write breadth x depth in mm, as in 100x200.");

        var named = Spelling.Plain(grade.Required(part + ".grade", owner)) switch
        {
            "C16" => TimberGrade.C16,
            "C24" => TimberGrade.C24,
            "C27" => TimberGrade.C27,
            _ => throw new NotCheckedException($"{part}.grade {Scalars.Quote(grade!)} in {owner} has no stresses in TWf2012:01 Table 3.", "Use C16, C24 or C27."),
        };
        return new Timber(Length.Millimetres(Millimetres(1)), Length.Millimetres(Millimetres(2)), named);
    }

    public static IMember Of(Timber timber, DesignBasis basis) => basis.IsLimitState ? new EurocodeTimber(timber) : new PermissibleTimber(timber);

    public static IMember Post(PostSpec post, DesignBasis basis, string owner)
    {
        if (post.MomentCapacityKnm is null && post.ShearCapacityKn is null)
        {
            return SteelSections.IsHollow(post.Section)
                ? new SteelMember(SteelSections.Section(post.Section, "post.section", owner), SteelSections.Grade(post.Grade, "post.grade", owner), basis.IsLimitState)
                : Of(Timber(post.Section, post.Grade, "post", owner), basis);
        }

        if (post.Section is not null) throw new NotCheckedException($"The post of {owner} has both a section and rated capacities.", "Keep the one that is meant.");
        return new RatedMember(
            Moment.KilonewtonMetres(post.MomentCapacityKnm.Required("post.moment_capacity_knm", owner)),
            Force.Kilonewtons(post.ShearCapacityKn.Required("post.shear_capacity_kn", owner)),
            post.OtherAxisMomentCapacityKnm is { } other ? Moment.KilonewtonMetres(other) : null);
    }
}
