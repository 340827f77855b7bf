using TempWorks.Model.Json;

namespace TempWorks.Model.Hoardings;

internal enum FoundationKind
{
    Planted,
    Kentledge,
    Braced,
    Bolted,
}

internal enum Ballast
{
    Concrete,
    Steel,
    Loose,
    Water,
}

/// <summary>What holds a post up. Each kind reads only its own keys.</summary>
internal sealed record FoundationSpec
{
    [Field("kind", "Planted in concrete, on a kentledge block, on a braced frame with kentledge, or bolted to a slab.")]
    public FoundationKind? Kind { get; init; }

    [Field("width_m", "Across the hoarding: the hole, the block or the frame, or from one row of anchors to the other.", Min = 0.05, Max = 10)]
    public double? WidthM { get; init; }

    [Field("depth_m", "Planted: the depth of the post and its concrete.", Min = 0.1, Max = 5)]
    public double? DepthM { get; init; }

    [Field("beside_slope", "Planted: whether the ground is cut away beside the posts (TWf Appendix F).")]
    public bool? BesideSlope { get; init; }

    [Field("soil", "Planted: soil parameters, in place of the ground class (TWf 4.8.2.3).")]
    public SoilSpec? Soil { get; init; }

    [Field("weight_kn", "Kentledge or braced: the weight at each post.", Min = 0.05, Max = 300)]
    public double? WeightKn { get; init; }

    [Field("centre_m", "Kentledge or braced: from the public edge to the centre of the weight. A block's middle unless told.", Min = 0.01, Max = 10)]
    public double? CentreM { get; init; }

    [Field("friction", "Kentledge or braced: the lower-bound coefficient of friction on the ground.", Min = 0.05, Max = 1)]
    public double? Friction { get; init; }

    [Field("friction_factor", "Kentledge or braced, in limit state: the agreed partial factor on friction.", Min = 1, Max = 3)]
    public double? FrictionFactor { get; init; }

    [Field("controlled_weight", "Kentledge or braced: false for bags or drums of rubble or soil, which take a factor of 1.67.")]
    public bool? ControlledWeight { get; init; }

    [Field("ballast", "Kentledge or braced: what the weight is. Loose fill and water count as not controlled unless told.")]
    public Ballast? Ballast { get; init; }

    [Field("brace_height_m", "Braced: where the brace meets the post.", Min = 0.2, Max = 10)]
    public double? BraceHeightM { get; init; }

    [Field("brace_capacity_kn", "Braced: the least safe load of the brace as a strut, as a tie, and its joints.", Min = 0.05, Max = 500)]
    public double? BraceCapacityKn { get; init; }

    [Field("public_side_bolts", "Bolted: anchors in the row on the public side.", Min = 1, Max = 12)]
    public int? PublicSideBolts { get; init; }

    [Field("site_side_bolts", "Bolted: anchors in the row on the site side.", Min = 1, Max = 12)]
    public int? SiteSideBolts { get; init; }

    [Field("bolt_tension_kn", "Bolted: the safe tension of one anchor, after edge and spacing reductions.", Min = 0.1, Max = 500)]
    public double? BoltTensionKn { get; init; }

    [Field("bolt_shear_kn", "Bolted: the safe shear of one anchor.", Min = 0.1, Max = 500)]
    public double? BoltShearKn { get; init; }

    [Field("shoe_capacity_knm", "Bolted: the safe moment of the shoe and its plate.", Min = 0.05, Max = 500)]
    public double? ShoeCapacityKnm { get; init; }
}

internal sealed record SoilSpec
{
    [Field("unit_weight_kn_m3", "The bulk weight of the soil.", Min = 11, Max = 25)]
    public double? UnitWeightKnM3 { get; init; }

    [Field("friction_angle_deg", "Granular soil: the angle of friction; 30 where data is limited.", Min = 10, Max = 50)]
    public double? FrictionAngleDeg { get; init; }

    [Field("undrained_strength_kn_m2", "Clay: the measured undrained shear strength, of which 75% is used.", Min = 5, Max = 400)]
    public double? UndrainedStrengthKnM2 { get; init; }

    [Field("water", "Granular soil: whether ground water reaches the embedment at any time.")]
    public bool? Water { get; init; }

    [Field("safety_factor", "On passive resistance. 1.5 unless told.", Min = 1.2, Max = 4)]
    public double? SafetyFactor { get; init; }
}
