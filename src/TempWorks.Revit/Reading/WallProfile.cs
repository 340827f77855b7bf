using TempWorks.Model.Geometry;
using TempWorks.Model.Layout;

namespace TempWorks.Revit.Reading;

/// <summary>The face of a straight wall whose profile has been edited or attached.</summary>
internal static class WallProfile
{
    private const double Aside = 0.005;

    /// <summary>Joins trim or extend a wall's solid by about this much.</summary>
    private const double EndMarginM = 0.3;

    /// <summary>
    /// Whether the face has a gap, a step or a hole, other than at its inserts. Those make edges where the wind is
    /// higher, which a wall of one height would not show. A raked or gabled top has none.
    /// </summary>
    public static bool IsBroken(List<Triangle> body, Point2 from, Point2 to, IReadOnlyList<List<Point3>> inserts)
    {
        var (along, length) = ((to - from).Unit(), from.DistanceTo(to));
        Point2 Flat(Point3 point) => new((point.Plan - from).Dot(along), point.Z);
        var facets = body.ConvertAll(facet => new[] { Flat(facet.A), Flat(facet.B), Flat(facet.C) });
        var known = inserts.Select(insert => (From: insert.Min(point => Flat(point).X) - EndMarginM, To: insert.Max(point => Flat(point).X) + EndMarginM)).ToList();

        return facets.SelectMany(facet => facet).Select(corner => Math.Round(corner.X, 3)).Append(length / 2).Distinct()
            .Where(at => at > EndMarginM && at < length - EndMarginM && !known.Exists(insert => at > insert.From && at < insert.To))
            .Select(at => (Before: Covered(facets, at - Aside), After: Covered(facets, at + Aside)))
            .Any(height => Math.Abs(height.Before - height.After) > Tolerances.Heal || Math.Min(height.Before, height.After) < Tolerances.Heal);
    }

    /// <summary>How much of a vertical line the face covers.</summary>
    private static double Covered(List<Point2[]> facets, double at)
    {
        var (total, reached) = (0.0, double.NegativeInfinity);
        foreach (var cut in facets.Select(facet => Cut(facet, at)).Where(cut => cut.Count > 0).OrderBy(cut => cut.Min()))
        {
            total += Math.Max(0, cut.Max() - Math.Max(reached, cut.Min()));
            reached = Math.Max(reached, cut.Max());
        }

        return total;
    }

    private static List<double> Cut(Point2[] facet, double at) =>
        [.. facet.Select((a, i) => (A: a, B: facet[(i + 1) % 3])).Where(edge => (edge.A.X < at) != (edge.B.X < at))
            .Select(edge => edge.A.Y + ((edge.B.Y - edge.A.Y) * (at - edge.A.X) / (edge.B.X - edge.A.X)))];
}
