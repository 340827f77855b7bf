using TempWorks.Model.Json;

namespace TempWorks.Model.Hoardings;

/// <summary>How a hoarding is built.</summary>
internal sealed record HoardingType
{
    [Field("post", "The posts.")]
    public PostSpec? Post { get; init; }

    [Field("rails", "The horizontal rails.")]
    public RailSpec? Rails { get; init; }

    [Field("face", "The sheets, spanning between rails.")]
    public FaceSpec? Face { get; init; }

    [Field("face_screws", "The screws that hold the face to the rails.")]
    public FaceScrewSpec? FaceScrews { get; init; }

    [Field("rail_screws", "The screws at each end of a rail.")]
    public RailScrewSpec? RailScrews { get; init; }

    [Field("foundation", "What holds each post up.")]
    public FoundationSpec? Foundation { get; init; }

    [Field("system", "A proprietary system's panels, in place of rails, face and screws.")]
    public SystemSpec? System { get; init; }

    [Field("surroundings", "For hoardings that are indoors, raised, against a building or beside a railway.")]
    public Surroundings? Surroundings { get; init; }
}

internal sealed record PostSpec
{
    [Field("section", "Sawn timber as breadth x depth in mm, the depth across the hoarding; or a steel hollow section.",
        Examples = ["100x100", "75x150", "100x125", "150x150", "75x225", "100x200", "SHS 100x100x5.0", "CHS 114.3x5.0"])]
    public string? Section { get; init; }

    [Field("grade", "The timber or steel grade.", Examples = ["C16", "C24", "C27", "S235", "S275", "S355"])]
    public string? Grade { get; init; }

    [Field("spacing_m", "The longest bay, where posts are laid out.", Min = 0.2, Max = 10)]
    public double? SpacingM { get; init; }

    [Field("module_m", "The sheet module that a designed run keeps its posts to. Half a 1.22 m sheet unless told.", Min = 0.1, Max = 5)]
    public double? ModuleM { get; init; }

    [Field("moment_capacity_knm", "A proprietary post's safe working moment, in place of a section.", Min = 0.01, Max = 500)]
    public double? MomentCapacityKnm { get; init; }

    [Field("shear_capacity_kn", "A proprietary post's safe working shear.", Min = 0.01, Max = 1000)]
    public double? ShearCapacityKn { get; init; }

    [Field("other_axis_moment_capacity_knm", "A proprietary gate post's safe working moment along the hoarding.", Min = 0.01, Max = 500)]
    public double? OtherAxisMomentCapacityKnm { get; init; }
}

internal sealed record RailSpec
{
    [Field("section", "Sawn timber as breadth x depth in mm: 100x75 has its 100 side vertical.", Examples = ["100x50", "75x75", "100x75", "100x100"])]
    public string? Section { get; init; }

    [Field("grade", "The timber grade.", Examples = ["C16", "C24", "C27"])]
    public string? Grade { get; init; }

    [Field("count", "How many, at equal centres from foot to top.", Min = 1, Max = 20)]
    public int? Count { get; init; }
}

internal sealed record FaceSpec
{
    [Field("thickness_mm", "The sheet's thickness.", Min = 0.4, Max = 100)]
    public double? ThicknessMm { get; init; }

    [Field("moment_capacity_knm_m", "The supplier's working moment, spanning vertically, for permissible stress.", Min = 0.005, Max = 20)]
    public double? MomentCapacityKnmM { get; init; }

    [Field("design_moment_capacity_knm_m", "The supplier's design moment under short-term load, for limit state.", Min = 0.005, Max = 20)]
    public double? DesignMomentCapacityKnmM { get; init; }
}

internal abstract record ScrewSpec
{
    [Field("diameter_mm", "The screw's diameter.", Min = 1, Max = 30)]
    public double? DiameterMm { get; init; }

    [Field("length_mm", "Its length.", Min = 5, Max = 600)]
    public double? LengthMm { get; init; }

    [Field("design_withdrawal_kn", "For limit state, the supplier's design resistance of one screw as driven, under short-term load.", Min = 0.01, Max = 30)]
    public double? DesignWithdrawalKn { get; init; }
}

internal sealed record FaceScrewSpec : ScrewSpec
{
    [Field("spacing_mm", "Centres along each rail.", Min = 20, Max = 2500)]
    public double? SpacingMm { get; init; }
}

internal sealed record RailScrewSpec : ScrewSpec
{
    [Field("count", "How many at each end of each rail.", Min = 1, Max = 20)]
    public int? Count { get; init; }

    [Field("joint_capacity_kn", "The safe tension of a bolted or clipped joint, in place of screws, as on a steel post.", Min = 0.01, Max = 200)]
    public double? JointCapacityKn { get; init; }
}

internal sealed record SystemSpec
{
    [Field("name", "The supplier and the product.")]
    public string? Name { get; init; }

    [Field("pressure_capacity_kn_m2", "The safe pressure or suction on a panel and its connectors.", Min = 0.05, Max = 20)]
    public double? PressureCapacityKnM2 { get; init; }

    [Field("line_capacity_kn_m", "The safe line load at 1.1 to 1.2 m.", Min = 0.05, Max = 20)]
    public double? LineCapacityKnM { get; init; }

    [Field("max_spacing_m", "The longest bay that the ratings hold for.", Min = 0.2, Max = 10)]
    public double? MaxSpacingM { get; init; }

    [Field("max_height_m", "The greatest height that they hold for.", Min = 0.5, Max = 10)]
    public double? MaxHeightM { get; init; }
}
