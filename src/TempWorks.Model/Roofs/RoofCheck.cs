using TempWorks.Engine.Checks;
using TempWorks.Model.Results;
using TempWorks.Model.Sites;

namespace TempWorks.Model.Roofs;

internal static class RoofCheck
{
    public static IEnumerable<ElementResult> Run(SiteModel model, CheckOptions options) =>
        model.Roofs.Select(roof => new ElementResult(roof.Id, ElementKind.Roof, Calculation.NotChecked(new("Roofs are not covered.", "Check it by hand."))) { Source = roof });
}
