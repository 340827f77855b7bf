using TempWorks.Model.Json;

namespace TempWorks.Model.Sites;

/// <summary>What roofs need to know of the site.</summary>
internal sealed partial record Site
{
    [Field("snow_zone", "The zone number on the UK snow map (TG9 Figure D.1).", Min = 1, Max = 7)]
    public double? SnowZone { get; init; }

    [Field("obstruction_height_m", "The average height of the buildings or woods that shelter a roof on every side.", Min = 0, Max = 100)]
    public double? ObstructionHeightM { get; init; }

    [Field("obstruction_distance_m", "The greatest gap between a roof and that shelter.", Min = 0, Max = 5000)]
    public double? ObstructionDistanceM { get; init; }
}
