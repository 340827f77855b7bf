using TempWorks.Engine.Foundations;
using TempWorks.Model.Geometry;
using TempWorks.Model.Json;
using TempWorks.Model.Sites;

namespace TempWorks.Model.Hoardings;

/// <summary>Where a hoarding stands, which decides how the wind meets it (TWf2012:01 4.2.2, B.6).</summary>
internal enum Setting
{
    Outdoor,
    Indoor,
    Raised,
    AgainstBuilding,
}

/// <summary>One modelled length of hoarding.</summary>
internal sealed record Hoarding : SiteElement
{
    [Field("path_m", "Its centreline on plan: two or more points. A curve is given as short facets.")]
    public IReadOnlyList<Point2> PathM { get; init; } = [];

    [Field("height_m", "From the ground to its top.", Min = 0.01, Max = 100)]
    public double? HeightM { get; init; }

    [Field("base_m", "The level of its foot, which is taken as the ground there. 0 unless told.", Min = -1000, Max = 5000)]
    public double? BaseM { get; init; }

    [Field("crowd_load_kn_m", "Crowd load from the public side, in place of the brief's; 0 for none.", Min = 0, Max = 10)]
    public double? CrowdLoadKnM { get; init; }

    [Field("ground", "The ground class here, in place of the brief's.")]
    public Ground? Ground { get; init; }

    [Field("foundation_depth_m", "The planting depth here, in place of the type's.", Min = 0.1, Max = 5)]
    public double? FoundationDepthM { get; init; }

    [Field("beside_slope", "Whether the ground falls away beside this length, in place of what the type says.")]
    public bool? BesideSlope { get; init; }

    [Field("surroundings", "The wind and trains here, in place of the type's.")]
    public Surroundings? Surroundings { get; init; }
}

/// <summary>One modelled post.</summary>
internal sealed record Post : SiteElement
{
    [Field("at_m", "Its centre on plan.")]
    public Point2? AtM { get; init; }

    [Field("base_m", "The level of its foot, which tells hoardings on different floors apart.", Min = -1000, Max = 5000)]
    public double? BaseM { get; init; }

    [Field("ground", "The ground class here, in place of its hoarding's.")]
    public Ground? Ground { get; init; }

    [Field("foundation_depth_m", "The planting depth of this post, in place of its hoarding's.", Min = 0.1, Max = 5)]
    public double? FoundationDepthM { get; init; }
}

internal enum OpeningKind
{
    /// <summary>Nothing stands here. It makes two free ends.</summary>
    Gap,

    /// <summary>A vehicle gate: two free ends, and posts of its own.</summary>
    Gate,

    /// <summary>A pedestrian door, which makes no free end.</summary>
    Door,
}

internal sealed record Opening : SiteElement
{
    [Field("kind", "A gap or a vehicle gate makes two free ends; a pedestrian door makes none.")]
    public OpeningKind? Kind { get; init; }

    [Field("from_m", "One side of the opening, on the line of the hoarding.")]
    public Point2? FromM { get; init; }

    [Field("to_m", "Its other side.")]
    public Point2? ToM { get; init; }

    [Field("base_m", "The level of its sill, which tells hoardings on different floors apart.", Min = -1000, Max = 5000)]
    public double? BaseM { get; init; }

    [Field("height_m", "The height of a gate. That of the hoarding beside it, unless told.", Min = 0.01, Max = 100)]
    public double? HeightM { get; init; }

    public override string? Fault() => base.Fault() ?? this switch
    {
        { Kind: null } => "The opening has no kind. Say whether it is a gap, a gate or a door.",
        { Unread: null } and ({ FromM: null } or { ToM: null }) => "The opening has no place, so the free ends that it makes would be missed. Give it from_m and to_m.",
        _ => null,
    };
}

/// <summary>The stretch of a hoarding that a sign is fixed to (TWf2012:01 4.2.2).</summary>
/// <param name="TopM">From the ground to the top of the sign.</param>
/// <param name="BaseM">The level of the ground, where it is known.</param>
internal sealed record HoardingSign(string Id, Point2 From, Point2 To, double TopM, double? BaseM = null);

/// <summary>How a post is built, with every override applied.</summary>
internal sealed record PostDetail(PostSpec Post, FoundationSpec? Foundation);

/// <summary>How a bay is built.</summary>
internal sealed record BayDetail(HoardingType Type, double SpanM, bool IsOverhang);
