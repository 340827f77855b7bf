using TempWorks.Engine.Checks;
using TempWorks.Model.Geometry;

namespace TempWorks.Revit.Reading;

/// <summary>Measures a panel or a gate that has no line of its own, in the family's own axes.</summary>
internal static class Panels
{
    private const double ThickestM = 0.6;

    /// <exception cref="NotCheckedException">It is not one straight, upright panel.</exception>
    public static (Point2 From, Point2 To) Line(List<Point3> corners, Point2 axis)
    {
        // Feet and ballast spread the bottom, so the line is taken from the upper half.
        var middle = (corners.Min(corner => corner.Z) + corners.Max(corner => corner.Z)) / 2;
        var upper = corners.FindAll(corner => corner.Z >= middle);
        var origin = corners[0].Plan;
        (double Least, double Most) Span(List<Point3> points, Point2 way) =>
            (points.Min(point => (point.Plan - origin).Dot(way)), points.Max(point => (point.Plan - origin).Dot(way)));
        double Width(Point2 way) => Span(upper, way) is var (least, most) ? most - least : 0;

        var (along, across) = (axis, new Point2(-axis.Y, axis.X));
        if (Width(across) > Width(along)) (along, across) = (across, along);
        if (Width(across) > Math.Min(ThickestM, Width(along) / 2))
        {
            throw new NotCheckedException(
                "It has no line, and its shape is not one straight panel along an axis of its family.",
                    "Model it as a wall, a line-based family, or a family of one closed panel.");
        }

        var ((from, to), (front, back)) = (Span(corners, along), Span(upper, across));
        var centre = origin + (across * ((front + back) / 2));
        return (centre + (along * from), centre + (along * to));
    }
}
