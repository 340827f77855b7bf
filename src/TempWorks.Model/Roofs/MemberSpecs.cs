using TempWorks.Engine.Roofs;
using TempWorks.Model.Json;

namespace TempWorks.Model.Roofs;

internal sealed record TrussSpec
{
    [Field("name", "The beam, as its supplier names it.")]
    public string? Name { get; init; }

    [Field("spacing_m", "From one truss to the next.", Min = 0.3, Max = 6)]
    public double? SpacingM { get; init; }

    [Field("self_weight_kn_m", "Along the beam. It includes the covering, purlins and bracing unless sheeting.weight_kn_m2 is given.", Min = 0.02, Max = 5)]
    public double? SelfWeightKnM { get; init; }

    [Field("moment_capacity_knm", "Safe moment of the beam, its joints and its ridge, with either chord in compression.", Min = 1, Max = 1000)]
    public double? MomentCapacityKnm { get; init; }

    [Field("shear_capacity_kn", "Safe shear.", Min = 1, Max = 500)]
    public double? ShearCapacityKn { get; init; }

    [Field("axial_capacity_kn", "Safe axial force. Worked out from the safe moment and the depth unless told.", Min = 1, Max = 3000)]
    public double? AxialCapacityKn { get; init; }

    [Field("depth_m", "Between the centres of the chords.", Min = 0.15, Max = 3)]
    public double? DepthM { get; init; }

    [Field("bending_stiffness_knm2", "EI. Needed for every support but pin_roller.", Min = 100, Max = 1000000)]
    public double? BendingStiffnessKnm2 { get; init; }
}

internal sealed record EavesTieSpec
{
    [Field("safe_load_kn", "The least of the tie and its connections, in tension.", Min = 0.5, Max = 1000)]
    public double? SafeLoadKn { get; init; }

    [Field("axial_stiffness_kn", "EA, allowing for slip in its connections.", Min = 100, Max = 1000000)]
    public double? AxialStiffnessKn { get; init; }
}

internal sealed record SheetingSpec
{
    [Field("weight_kn_m2", "The covering, purlins and bracing, on the slope, where truss.self_weight_kn_m leaves them out.", Min = 0, Max = 1)]
    public double? WeightKnM2 { get; init; }

    [Field("safe_pressure_kn_m2",
        "The supplier's safe load on the covering and its fixings at this spacing, up or down. Not for corrugated steel.", Min = 0.1, Max = 10)]
    public double? SafePressureKnM2 { get; init; }

    [Field("gauge_swg", "Corrugated steel: 22, 24 or 26 (TG9 Table B1).", Min = 16, Max = 32)]
    public int? GaugeSwg { get; init; }

    [Field("fixing_safe_load_kn", "Corrugated steel: the least of one fixing and the sheet around it.", Min = 0.05, Max = 20)]
    public double? FixingSafeLoadKn { get; init; }

    [Field("fixing_spacing_m", "Corrugated steel: from one fixing to the next along a purlin.", Min = 0.05, Max = 3)]
    public double? FixingSpacingM { get; init; }
}

internal sealed record PurlinSpec
{
    [Field("spacing_m", "From one purlin to the next, on the slope.", Min = 0.2, Max = 4)]
    public double? SpacingM { get; init; }

    [Field("moment_capacity_knm", "Safe moment. Under corrugated steel, that of a new scaffold tube unless told.", Min = 0.1, Max = 50)]
    public double? MomentCapacityKnm { get; init; }

    [Field("coupler", "What holds each purlin to a truss (TG9 B.6.1).")]
    public PurlinCoupler? Coupler { get; init; }

    [Field("coupler_safe_load_kn", "Safe pull away from the roof, for any coupler but a putlog coupler.", Min = 0.1, Max = 50)]
    public double? CouplerSafeLoadKn { get; init; }

    [Field("coupler_slip_kn", "Safe load in the plane of the roof, for any coupler but a putlog coupler.", Min = 0.1, Max = 50)]
    public double? CouplerSlipKn { get; init; }
}
