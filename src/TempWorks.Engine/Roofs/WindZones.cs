using static TempWorks.Engine.Roofs.RoofZone;

namespace TempWorks.Engine.Roofs;

/// <summary>A rectangle of one zone on plan, in metres: X across from the low eaves, Y along from the gable.</summary>
internal readonly record struct Patch(RoofZone Zone, double FromX, double ToX, double FromY, double ToY, ZoneCoefficient Coefficient);

/// <summary>
/// Where the zones of BS EN 1991-1-4 lie (Figures 7.7 and 7.8, Tables 7.6 and 7.7). Wind across blows on to X = 0,
/// and wind along on to Y = 0.
/// </summary>
internal sealed class WindZones(RoofShape shape, Enclosure enclosure, RoofCoefficients coefficients)
{
    private readonly double span = shape.Span.M;
    private readonly double length = shape.Length.M;
    private readonly Dictionary<WindDirection, Patch[]> found = [];

    public IReadOnlyList<WindDirection> Directions { get; } = enclosure == Enclosure.Enclosed && !shape.IsDuoPitch
        ? [WindDirection.Across, WindDirection.HighEaves, WindDirection.Along]
        : [WindDirection.Across, WindDirection.Along];

    /// <summary>How far the stronger zones reach in from a gable, whichever way the wind blows.</summary>
    public Length EdgeDepth =>
        Length.Metres(enclosure == Enclosure.Enclosed ? Math.Max(Scale(WindDirection.Across) / 4, Scale(WindDirection.Along) / 10) : length / 10);

    /// <summary>e in metres: the lesser of the width across the wind and twice the height.</summary>
    public double Scale(WindDirection direction) => Math.Min(direction == WindDirection.Along ? span : length, 2 * shape.Height.M);

    public IReadOnlyList<Patch> Of(WindDirection direction)
    {
        if (found.TryGetValue(direction, out var patches)) return patches;
        var all = enclosure != Enclosure.Enclosed ? Canopy(direction) : direction == WindDirection.Along ? Along() : Across(direction);
        return found[direction] = [.. all.Where(patch => patch.ToX > patch.FromX && patch.ToY > patch.FromY)];
    }

    /// <summary>Each distinct cut across the span. The first is at the gable, and the rest are what the central trusses meet.</summary>
    public IReadOnlyList<Patch[]> Sections(WindDirection direction)
    {
        var patches = Of(direction);
        double[] cuts = enclosure == Enclosure.Enclosed && direction == WindDirection.Along
            ? [.. patches.Select(patch => patch.FromY).Distinct()]
            : [0, length / 2];
        return [.. cuts.Select(y => patches.Where(patch => patch.FromY <= y && y < patch.ToY).ToArray())];
    }

    private Patch At(WindDirection direction, RoofZone zone, double fromX, double toX, double fromY, double toY) =>
        new(zone, fromX, toX, fromY, Math.Min(toY, length), coefficients.Of(direction, zone));

    private IEnumerable<Patch> Across(WindDirection direction)
    {
        var (e, ridge) = (Scale(direction), shape.IsDuoPitch ? span / 2 : span);
        var strip = Math.Min(e / 10, ridge);
        List<Patch> patches =
        [
            At(direction, F, 0, strip, 0, e / 4),
            At(direction, G, 0, strip, e / 4, length - (e / 4)),
            At(direction, F, 0, strip, length - (e / 4), length),
            At(direction, H, strip, ridge, 0, length),
        ];
        if (shape.IsDuoPitch) patches.AddRange([At(direction, J, ridge, ridge + strip, 0, length), At(direction, I, ridge + strip, span, 0, length)]);
        return direction == WindDirection.Across ? patches : patches.Select(patch => patch with { FromX = span - patch.ToX, ToX = span - patch.FromX });
    }

    private Patch[] Along()
    {
        const WindDirection Wind = WindDirection.Along;
        var e = Scale(Wind);
        return
        [
            At(Wind, shape.IsDuoPitch ? F : FLow, 0, e / 4, 0, e / 10),
            At(Wind, G, e / 4, span - (e / 4), 0, e / 10),
            At(Wind, shape.IsDuoPitch ? F : FUp, span - (e / 4), span, 0, e / 10),
            At(Wind, H, 0, span, e / 10, e / 2),
            At(Wind, I, 0, span, e / 2, length),
        ];
    }

    /// <summary>Where the gable strip B crosses the eaves or the ridge, the more onerous of the two zones holds.</summary>
    private IEnumerable<Patch> Canopy(WindDirection direction)
    {
        (RoofZone Zone, double From, double To)[] strips = shape.IsDuoPitch
            ? [(C, 0, 0.1), (A, 0.1, 0.4), (D, 0.4, 0.6), (A, 0.6, 0.9), (C, 0.9, 1)]
            : [(C, 0, 0.1), (A, 0.1, 0.9), (C, 0.9, 1)];
        foreach (var (zone, from, to) in strips)
        {
            var inner = At(direction, zone, from * span, to * span, 0.1 * length, 0.9 * length);
            var gable = inner with { Zone = B, Coefficient = coefficients.Of(direction, B).Worse(inner.Coefficient) };
            yield return gable with { FromY = 0, ToY = inner.FromY };
            yield return inner;
            yield return gable with { FromY = inner.ToY, ToY = length };
        }
    }
}
