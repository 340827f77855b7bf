namespace TempWorks.Engine.Signs;

/// <summary>The locations of Table NA.2 of BS EN 12899-1.</summary>
internal enum WindRegion
{
    England,
    Wales,
    NorthernIreland,
    IsleOfMan,
    ScottishMainland,
    ScottishIslands,
}

/// <summary>Whether a valley, cutting or gully may funnel the wind (IHE 6.7).</summary>
internal enum Funnelling
{
    None,
    Possible,

    /// <summary>Together with other significant topography, such as a gully in a steep hillside.</summary>
    WithTopography,
}

/// <summary>BS EN 12899-1 Table 10.</summary>
internal enum PointLoadClass
{
    PL1,
    PL2,
    PL3,
    PL4,
    PL5,
}

/// <summary>BS EN 12899-1 Table 9.</summary>
internal enum SnowClass
{
    DSL0,
    DSL1,
    DSL2,
    DSL3,
    DSL4,
}

/// <summary>PD 6547 counts the concrete round a planted post, and CD 354 only the post.</summary>
internal enum FoundationStandard
{
    PD6547,
    CD354,
}
