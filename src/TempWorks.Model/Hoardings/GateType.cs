using TempWorks.Model.Json;

namespace TempWorks.Model.Hoardings;

/// <summary>How a vehicle gate is built (TWf2012:01 7.3).</summary>
internal sealed record GateType
{
    [Field("leaves", "One leaf across the opening, or two of half its width.", Min = 1, Max = 2)]
    public int? Leaves { get; init; }

    [Field("leaf_weight_kn", "The weight of one leaf.", Min = 0.02, Max = 50)]
    public double? LeafWeightKn { get; init; }

    [Field("force_coefficient", "For mesh, the supplier's wind coefficient on the leaf's whole area. The leaf is solid unless told.", Min = 0.05, Max = 4)]
    public double? ForceCoefficient { get; init; }

    [Field("hinge_spacing_m", "Between the top and bottom hinges.", Min = 0.1, Max = 10)]
    public double? HingeSpacingM { get; init; }

    [Field("hinge_capacity_kn", "The safe load, in any direction, of one hinge with its weld or fixing.", Min = 0.1, Max = 500)]
    public double? HingeCapacityKn { get; init; }

    [Field("post", "The post that each leaf hangs on.")]
    public PostSpec? Post { get; init; }

    [Field("foundation", "What holds each gate post up. It must be planted, to resist load from any side.")]
    public FoundationSpec? Foundation { get; init; }
}
