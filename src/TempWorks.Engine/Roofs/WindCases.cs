using TempWorks.Engine.Checks;

namespace TempWorks.Engine.Roofs;

/// <summary>A net coefficient, downward positive, between two distances across the span.</summary>
internal readonly record struct Strip(double FromM, double ToM, double Coefficient);

/// <summary>One wind on one truss line.</summary>
/// <param name="Sense">1 when it blows towards the second side, −1 towards the first, and 0 along the ridge.</param>
/// <param name="Walls">The net coefficient on the first wall and on the second, positive towards the second side.</param>
internal sealed record WindCase(string Name, bool AtEdge, int Sense, IReadOnlyList<Strip> Strips, (double First, double Second) Walls);

/// <summary>Every arrangement of wind that a truss must be tried under.</summary>
internal static class WindCases
{
    private static readonly bool[] UpThenDown = [false, true];

    public static string Title(WindDirection direction, RoofShape shape) => direction switch
    {
        WindDirection.Along => "Wind along the ridge",
        WindDirection.HighEaves => "Wind on the high eaves",
        _ => shape.IsDuoPitch ? "Wind across the ridge" : "Wind on the low eaves",
    };

    public static IReadOnlyList<WindCase> Of(RoofWind wind) =>
    [
        .. from direction in wind.Zones.Directions
           from section in wind.Zones.Sections(direction).Select((patches, index) => (Patches: patches, AtEdge: index == 0))
           from signs in Signs(wind, direction, section.Patches)
           from inside in wind.Internal(direction)
           from found in BothWays(wind, direction, Case(wind, direction, section.Patches, section.AtEdge, signs, inside))
           select found,
        .. wind.IsEnclosed ? [] : Lopsided(wind),
    ];

    /// <summary>Whether each slope is pressed down. Signs are never mixed on one slope.</summary>
    private static IEnumerable<(bool First, bool Second)> Signs(RoofWind wind, WindDirection direction, Patch[] section)
    {
        if (section.All(patch => patch.Coefficient.Pressure is null)) return [(false, false)];
        return wind is { IsEnclosed: true, Shape.IsDuoPitch: true } && direction == WindDirection.Across
            ? [(false, false), (false, true), (true, false), (true, true)]
            : [(false, false), (true, true)];
    }

    private static WindCase Case(RoofWind wind, WindDirection direction, Patch[] section, bool atEdge, (bool First, bool Second) down, double inside)
    {
        var sense = direction switch { WindDirection.Across => 1, WindDirection.HighEaves => -1, _ => 0 };
        var zones = string.Join(", ", section.OrderBy(patch => patch.FromX).Select(patch => RoofCoefficients.Name(patch.Zone)).Distinct());
        var way = down.First == down.Second ? Way(down.First) : $"{Way(down.First)} to windward and {Way(down.Second)} to leeward";
        return new WindCase(
            $"{Title(direction, wind.Shape)}, {zones} {way}" + (wind.IsEnclosed ? Figures.Text($", internal pressure {inside}") : ""),
            atEdge,
            sense,
            [.. section.Select(patch =>
                new Strip(patch.FromX, patch.ToX, patch.Coefficient.Of(patch.FromX < wind.Shape.Span.M / 2 ? down.First : down.Second) - inside))],
            Walls(wind, sense, inside));
    }

    /// <summary>Each wall of a canopy may stand alone in the wind, with pressure on one face and suction on the other.</summary>
    private static (double, double) Walls(RoofWind wind, int sense, double inside) => wind.IsEnclosed || sense == 0
        ? ((sense > 0 ? RoofWind.Windward : RoofWind.Leeward) - inside, inside - (sense < 0 ? RoofWind.Windward : RoofWind.Leeward))
        : (RoofWind.Windward - RoofWind.Leeward, RoofWind.Windward - RoofWind.Leeward);

    private static WindCase[] BothWays(RoofWind wind, WindDirection direction, WindCase one)
    {
        if (direction != WindDirection.Across || wind.Zones.Directions.Contains(WindDirection.HighEaves)) return [one];
        var span = wind.Shape.Span.M;
        Strip[] strips = [.. one.Strips.Select(strip => new Strip(span - strip.ToM, span - strip.FromM, strip.Coefficient))];
        return [one, new WindCase(one.Name + ", reversed", one.AtEdge, -1, strips, (-one.Walls.Second, -one.Walls.First))];
    }

    /// <summary>
    /// BS EN 1991-1-4 7.3(6): c_f on one slope of a duo-pitch alone. On a mono-pitch the whole force acts a quarter
    /// of the way in, which is twice c_f on the windward half.
    /// </summary>
    private static IEnumerable<WindCase> Lopsided(RoofWind wind)
    {
        var (half, duo) = (wind.Shape.Span.M / 2, wind.Shape.IsDuoPitch);
        return from down in UpThenDown
               from start in duo ? new[] { 0, half } : [0]
               let strip = new Strip(start, start + half, (duo ? 1 : 2) * wind.Coefficients.Overall.Of(down))
               let name = $"{Title(WindDirection.Across, wind.Shape)}, overall force {Way(down)} on the {(start > 0 ? "leeward" : "windward")} half"
               from found in BothWays(wind, WindDirection.Across, new WindCase(name, false, 1, [strip], Walls(wind, 1, 0)))
               select found;
    }

    private static string Way(bool down) => down ? "down" : "up";
}
