using TempWorks.Engine.Checks;
using TempWorks.Model.Hoardings;
using TempWorks.Model.Layout;
using TempWorks.Model.Signs;
using TempWorks.Model.Sites;
using TempWorks.Revit.Documents;

namespace TempWorks.Revit.Reading;

/// <summary>
/// What stands well above the lowest level may be on a floor, where the wind is stronger. That level may as well be a
/// basement or a datum, so it is still checked as on the ground, and the user is told.
/// </summary>
internal static class UpperLevels
{
    private const string ForHoardings = "If it is on a floor, a roof or a gantry, give its type a raised or indoor setting under surroundings in the brief. "
        + "If it is on the ground, make that setting outdoor.";

    private const string ForSigns = "If it is on a floor, a roof or a gantry, state the wind pressure for its true height in its type.";

    public static SiteModel Note(SiteModel model, IReadOnlyDictionary<string, Found> elements, Source project, Warnings warnings)
    {
        T Noted<T>(T element, double? ground, string mend)
            where T : SiteElement
        {
            var found = elements[element.Id];
            var (lowest, at) = Lowest(project, found.Source);
            if (ground - at is not { } rise || rise <= Tolerances.Storey) return element;

            var own = found.Source.Levels.FirstOrDefault(level => Math.Abs(found.Source.LevelOf(level) - ground!.Value) <= Tolerances.Heal);
            var taken = own is null ? "Its foot" : $"The level {own.Name}";
            var note = Figures.Text($"{taken} is taken as the ground, though it is {rise} m above the model's lowest level, {lowest}. {mend}");
            warnings.Add($"Something well above the lowest level, {lowest}, was checked as standing on the ground. {mend}", found.Source.Link ?? found.Element);
            return (T)((SiteElement)element with { Assumptions = [.. element.Assumptions, note] });
        }

        bool IsStated(Hoarding hoarding) => model.HoardingTypes.Find(hoarding.Type)?.Surroundings?.Setting is not null
            || elements[hoarding.Id].Input(RevitParameters.GroundLevel) is not null;
        bool IsSettled(Sign sign) => sign.Over(model.SignTypes.Find(sign.Type)) is var design && (design.IsCarried() || design.Wind?.Method == SignWindMethod.Stated);
        return model with
        {
            Hoardings = [.. model.Hoardings.Select(hoarding => IsStated(hoarding) ? hoarding : Noted(hoarding, hoarding.BaseM, ForHoardings))],
            Signs = [.. model.Signs.Select(sign => IsSettled(sign) ? sign : Noted(sign, sign.BaseM, ForSigns))],
        };
    }

    /// <summary>A link that holds only one floor has no level below it, so the project's levels count too.</summary>
    private static (string? Name, double? At) Lowest(params Source[] sources) =>
        sources.Where(source => source.Levels.Count > 0).Select(source => ((string?)source.Levels[0].Name, At: (double?)source.LevelOf(source.Levels[0])))
            .OrderBy(level => level.At).FirstOrDefault();
}
