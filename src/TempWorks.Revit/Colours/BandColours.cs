using TempWorks.Model.Json;
using TempWorks.Model.Results;
using TempWorks.Revit.Documents;

namespace TempWorks.Revit.Colours;

/// <summary>
/// The band colours as Revit's graphic settings. We set four values and no others: the foreground pattern and its
/// colour, on surfaces and on cut faces. So ours can be told from a user's, even on a copied element or view.
/// </summary>
internal sealed class BandColours(Document document)
{
    private readonly Lazy<ElementId> solid = new(() =>
        document.All<FillPatternElement>().Find(pattern => pattern.GetFillPattern() is { IsSolidFill: true, Target: FillPatternTarget.Drafting })?.Id
        ?? throw new InputException("The project has no solid fill pattern to colour with. Copy one in with Transfer Project Standards."));

    /// <summary>Whether the settings colour or pattern a face, and so hide any filter beneath them.</summary>
    public static bool Fills(OverrideGraphicSettings settings) =>
        settings.SurfaceForegroundPatternColor.IsValid || settings.CutForegroundPatternColor.IsValid
            || settings.SurfaceForegroundPatternId.IsSet() || settings.CutForegroundPatternId.IsSet()
        || !settings.IsSurfaceForegroundPatternVisible || !settings.IsCutForegroundPatternVisible;

    /// <summary>The band that we gave these settings; null when they are not ours.</summary>
    public static Band? BandOf(OverrideGraphicSettings settings) =>
        Bands.All.Where(band => Is(settings.SurfaceForegroundPatternColor, band) && Is(settings.CutForegroundPatternColor, band)).Cast<Band?>().FirstOrDefault();

    /// <summary>The same settings in a band's colour, or with none.</summary>
    public OverrideGraphicSettings Paint(OverrideGraphicSettings settings, Band? band)
    {
        var colour = band?.Colour is var (red, green, blue) ? new Color(red, green, blue) : Color.InvalidColorValue;
        var pattern = band is null ? ElementId.InvalidElementId : solid.Value;
        return new OverrideGraphicSettings(settings)
            .SetSurfaceForegroundPatternId(pattern).SetSurfaceForegroundPatternColor(colour).SetCutForegroundPatternId(pattern).SetCutForegroundPatternColor(colour);
    }

    private static bool Is(Color colour, Band band) => colour.IsValid && (colour.Red, colour.Green, colour.Blue) == band.Colour;
}
