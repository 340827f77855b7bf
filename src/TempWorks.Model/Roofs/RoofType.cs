using TempWorks.Engine.Roofs;
using TempWorks.Model.Json;
using About = TempWorks.Model.Roofs.RoofKeys;

namespace TempWorks.Model.Roofs;

/// <summary>How a kind of temporary roof is built.</summary>
internal sealed record RoofType
{
    [Field("enclosure", About.Enclosure)]
    public Enclosure? Enclosure { get; init; }

    [Field("covering", About.Covering)]
    public Covering? Covering { get; init; }

    [Field("support", About.Support)]
    public SupportKind? Support { get; init; }

    [Field("truss", About.Truss)]
    public TrussSpec? Truss { get; init; }

    [Field("exposure_factor", About.ExposureFactor, Min = 0.9, Max = 4.5)]
    public double? ExposureFactor { get; init; }

    [Field("short_term_wind_reduction", About.ShortTermWindReduction)]
    public bool? ShortTermWindReduction { get; init; }

    [Field("wind", About.Wind)]
    public RoofWindSpec? Wind { get; init; }

    [Field("snow", About.Snow)]
    public SnowSpec? Snow { get; init; }

    [Field("loads", About.Loads)]
    public RoofLoadsSpec? Loads { get; init; }

    [Field("sheeting", About.Sheeting)]
    public SheetingSpec? Sheeting { get; init; }

    [Field("purlins", About.Purlins)]
    public PurlinSpec? Purlins { get; init; }

    [Field("tie", About.Tie)]
    public EavesTieSpec? Tie { get; init; }

    [Field("scaffold", About.Scaffold)]
    public ScaffoldSpec? Scaffold { get; init; }

    [Field("base", About.Base)]
    public RoofBaseSpec? Base { get; init; }

    [Field("ground_level_m",
        "The level of the ground in the model's coordinates, in place of the level that was read with each roof.", Min = -1000, Max = 5000)]
    public double? GroundLevelM { get; init; }
}

/// <summary>What is said of the keys that a roof and its type share.</summary>
internal static class RoofKeys
{
    public const string Enclosure = "Enclosed by walls; a canopy with walls, or over a building; or a canopy with nothing beneath.";
    public const string Covering = "What covers the roof (TG9 5.2, 5.3).";
    public const string Support = "How each truss line is held: simply supported, pinned both sides, tied at the eaves, or as one frame with its scaffold.";
    public const string Truss = "The roof beams, with the supplier's safe working values.";
    public const string ExposureFactor = "The combined exposure factor read from the charts, in place of TG9 Table E1.";
    public const string ShortTermWindReduction = "Take 0.7 of the wind pressure, for 24 months at most (TG9 Appendix E). Off unless told.";
    public const string Wind = "Walls, openings and coefficients of your own.";
    public const string Snow = "Full snow unless told.";
    public const string Loads = "Working and lifting loads on the trusses.";
    public const string Sheeting = "The weight and strength of the covering.";
    public const string Purlins = "For corrugated steel, or plastic on purlins.";
    public const string Tie = "The tie from eaves to eaves of a tied truss.";
    public const string Scaffold = "The scaffold down each side, when it is analysed with the truss.";
    public const string Base = "What holds each support down and in place.";
}
