using TempWorks.Model.Json;

namespace TempWorks.Model.Roofs;

/// <summary>Two rows of 48.3 × 4.0 steel standards down each side, with a braced frame at every truss.</summary>
internal sealed record ScaffoldSpec
{
    [Field("width_m", "From the outer standard, at the eaves, to the inner one.", Min = 0.5, Max = 6)]
    public double? WidthM { get; init; }

    [Field("lift_m", "The greatest lift height. Every lift has a diagonal brace.", Min = 0.5, Max = 3)]
    public double? LiftM { get; init; }

    [Field("weight_kn_m", "Of one side at one truss, for each metre of height.", Min = 0.05, Max = 10)]
    public double? WeightKnM { get; init; }

    [Field("working_load_kn", "On the platforms of one side at one truss; 0 for none.", Min = 0, Max = 100)]
    public double? WorkingLoadKn { get; init; }

    [Field("effective_length_m", "Of a standard, for buckling (NASC TG20).", Min = 0.5, Max = 8)]
    public double? EffectiveLengthM { get; init; }

    [Field("coupler_safe_load_kn", "Safe slip load at each end of a brace, transom or knee brace, with any check couplers.", Min = 0.5, Max = 100)]
    public double? CouplerSafeLoadKn { get; init; }

    [Field("coupler_stiffness_kn_m", "The force for each metre of slip at one such end.", Min = 50, Max = 1000000)]
    public double? CouplerStiffnessKnM { get; init; }

    [Field("splice_safe_load_kn", "Safe tension at a joint in a standard.", Min = 0.5, Max = 100)]
    public double? SpliceSafeLoadKn { get; init; }

    [Field("head_safe_load_kn", "Safe load, up or down, where a standard meets the truss.", Min = 0.5, Max = 200)]
    public double? HeadSafeLoadKn { get; init; }

    [Field("knee_reach_m", "On plan, from the inner standard to where the knee brace meets the truss; 0 for no knee brace.", Min = 0, Max = 6)]
    public double? KneeReachM { get; init; }

    [Field("knee_lifts", "How many lifts below the eaves the knee brace meets the inner standard. One unless told.", Min = 0, Max = 4)]
    public int? KneeLifts { get; init; }

    [Field("tie_heights_m",
        "Heights above the feet at which both sides are tied to a building, at every truss. Free-standing unless told.",
        Min = 0.5, Max = 100, IsInherited = true)]
    public IReadOnlyList<double> TieHeightsM { get; init; } = [];

    [Field("tie_safe_load_kn", "Of one such tie, pushing or pulling.", Min = 0.5, Max = 100)]
    public double? TieSafeLoadKn { get; init; }

    [Field("open_drag_ratio", "Where a side is not sheeted: its solid share times its force coefficient.", Min = 0.01, Max = 2)]
    public double? OpenDragRatio { get; init; }
}

/// <summary>A support is one end of a truss, or the foot of one standard of a scaffold that is analysed.</summary>
internal sealed record RoofBaseSpec
{
    [Field("height_m",
        "From where the supports stand up to the low eaves; 0 when the trusses bear on a building. From the ground unless told.", Min = 0, Max = 100)]
    public double? HeightM { get; init; }

    [Field("weight_kn",
        "The least weight of the supporting structure that is fixed to each support. Leave out a scaffold that is analysed.", Min = 0, Max = 1000)]
    public double? WeightKn { get; init; }

    [Field("kentledge_kn", "Fixed to each support; 0 for none.", Min = 0, Max = 1000)]
    public double? KentledgeKn { get; init; }

    [Field("anchor_uplift_kn", "Safe pull of the anchors at each support.", Min = 0, Max = 1000)]
    public double? AnchorUpliftKn { get; init; }

    [Field("anchor_shear_kn", "Safe shear of the anchors at each support, together with that pull.", Min = 0, Max = 1000)]
    public double? AnchorShearKn { get; init; }

    [Field("friction", "The coefficient of friction beneath each support, as a lower bound.", Min = 0, Max = 1)]
    public double? Friction { get; init; }

    [Field("friction_factor", "In limit state, the agreed partial factor on friction (PAS 8812 4.9.4.2).", Min = 1, Max = 3)]
    public double? FrictionFactor { get; init; }
}
