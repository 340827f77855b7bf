using TempWorks.Engine.Checks;
using TempWorks.Model.Hoardings;
using TempWorks.Model.Results;
using TempWorks.Model.Sites;

namespace TempWorks.Model.Signs;

internal static class SignCheck
{
    /// <summary>The signs that a hoarding carries.</summary>
    public static IReadOnlyList<HoardingSign> OnHoardings(SiteModel model) => [];

    /// <param name="underSigns">By sign id, the hoarding posts that carry it. A sign that met no hoarding has none.</param>
    public static IEnumerable<ElementResult> Run(SiteModel model, ILookup<string, ElementResult> underSigns, CheckOptions options) =>
        model.Signs.Select(sign => new ElementResult(sign.Id, ElementKind.Sign, Calculation.NotChecked(new("Signs are not covered.", "Check it by hand."))) { Source = sign });
}
