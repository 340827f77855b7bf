using TempWorks.Model.Geometry;
using TempWorks.Model.Json;
using TempWorks.Model.Sites;

namespace TempWorks.Model.Signs;

internal sealed record Sign : SiteElement
{
    [Field("at_m", "The middle of its supports on plan.")]
    public Point2? AtM { get; init; }
}

internal sealed record SignType;
