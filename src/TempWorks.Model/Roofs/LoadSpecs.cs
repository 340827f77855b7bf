using TempWorks.Engine.Roofs;
using TempWorks.Model.Json;

namespace TempWorks.Model.Roofs;

internal sealed record RoofWindSpec
{
    [Field("wall_height_m", "How far the sheeting comes down from the low eaves. To the base unless told.", Min = 0, Max = 100)]
    public double? WallHeightM { get; init; }

    [Field("sheeted_gables", "Whether the ends of a canopy are sheeted. Taken as sheeted on a canopy with walls, and open on one without, unless told.")]
    public bool? SheetedGables { get; init; }

    [Field("opening_face", "Where an enclosed roof has a dominant opening.")]
    public OpeningFace? OpeningFace { get; init; }

    [Field("opening_ratio", "The area of that opening over the area of all the others.", Min = 0, Max = 1000)]
    public double? OpeningRatio { get; init; }

    [Field("friction_coefficient", "c_fr of the sheeting: 0.01 smooth, 0.02 rough, 0.04 ribbed. Ribbed unless told.", Min = 0.01, Max = 0.1)]
    public double? FrictionCoefficient { get; init; }

    [Field("coefficients", "Pressure coefficients of your own, such as those of the UK National Annex.", IsInherited = true)]
    public IReadOnlyList<ZoneOverride> Coefficients { get; init; } = [];
}

internal sealed record ZoneOverride
{
    [Field("direction", "The wind that it is for. Every direction unless told.")]
    public WindDirection? Direction { get; init; }

    [Field("zone", "The zone, as BS EN 1991-1-4 letters it.")]
    public RoofZone? Zone { get; init; }

    [Field("suction", "The upward coefficient, which is negative.", Min = -6, Max = 0)]
    public double? Suction { get; init; }

    [Field("pressure", "The downward coefficient.", Min = 0, Max = 6)]
    public double? Pressure { get; init; }
}

internal enum SnowRegime
{
    Full,
    Managed,
    None,
}

internal sealed record SnowSpec
{
    [Field("regime", "Full snow, snow reduced by an agreed management plan, or no risk of snow while the roof stands (TG9 6.4.5 to 6.4.7).")]
    public SnowRegime? Regime { get; init; }

    [Field("managed_load_kn_m2", "The most snow that the plan lets lie on the roof.", Min = 0.1, Max = 5)]
    public double? ManagedLoadKnM2 { get; init; }

    [Field("reason", "The agreed plan, or why there is no risk of snow. Printed with the result.")]
    public string? Reason { get; init; }

    [Field("retained", "Whether something stops snow sliding off a slope over 30°.")]
    public bool? Retained { get; init; }
}

internal sealed record RoofLoadsSpec
{
    [Field("working_kn_m2", "Q2: on plan, over the whole roof.", Min = 0, Max = 5)]
    public double? WorkingKnM2 { get; init; }

    [Field("lifting_kn", "Q3: hung from one truss, with its dynamic allowance.", Min = 0, Max = 100)]
    public double? LiftingKn { get; init; }

    [Field("lifting_at_m", "On plan, from the low eaves to that load. Mid-span unless told.", Min = 0, Max = 100)]
    public double? LiftingAtM { get; init; }

    [Field("fall_arrest", "Q9: whether lanyards are anchored to the trusses, for 6 kN anywhere along one.")]
    public bool? FallArrest { get; init; }
}
