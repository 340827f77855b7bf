using TempWorks.Model.Geometry;
using TempWorks.Model.Json;
using TempWorks.Model.Sites;

namespace TempWorks.Model.Roofs;

internal sealed record Roof : SiteElement
{
    [Field("faces_m", "The top faces, each a plane polygon. A face may come as several triangles, and a roof as several elements.")]
    public IReadOnlyList<IReadOnlyList<Point3>> FacesM { get; init; } = [];

    [Field("ground_level_m", "The level of the ground beneath, in the same coordinates as the faces.", Min = -1000, Max = 5000)]
    public double? GroundLevelM { get; init; }
}

internal sealed record RoofType;
