using TempWorks.Model.Geometry;

namespace TempWorks.Ifc.Geometry;

/// <summary>The upright box of least plan area round some faces.</summary>
/// <param name="Along">The direction of its longer side.</param>
internal sealed record Box(Point2 Centre, Point2 Along, double Length, double Width, double Foot, double Top)
{
    public double Height => Top - Foot;

    public Point2[] Line => [Centre - (Along * (Length / 2)), Centre + (Along * (Length / 2))];

    public static (double Foot, double Top) Levels(List<Point3[]> faces)
    {
        var (foot, top) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (var face in faces)
        {
            foreach (var corner in face) (foot, top) = (Math.Min(foot, corner.Z), Math.Max(top, corner.Z));
        }

        return (foot, top);
    }

    public static Box Round(List<Point3[]> faces, Effort effort)
    {
        var (foot, top) = Levels(faces);
        var hull = Hull(faces);
        effort.Spend((long)hull.Length * hull.Length);
        var (best, least) = (new Box(hull[0], new(1, 0), 0, 0, foot, top), double.PositiveInfinity);
        for (var i = 0; i < hull.Length; i++)
        {
            var side = hull[(i + 1) % hull.Length] - hull[i];
            if (side.Length < 1e-7) continue;
            var (along, from, to, depth) = (side.Unit(), 0.0, 0.0, 0.0);
            foreach (var point in hull)
            {
                var offset = point - hull[i];
                (from, to, depth) = (Math.Min(from, offset.Dot(along)), Math.Max(to, offset.Dot(along)), Math.Max(depth, along.Cross(offset)));
            }

            if ((to - from) * depth >= least - 1e-9) continue;
            least = (to - from) * depth;
            var across = new Point2(-along.Y, along.X);
            var centre = hull[i] + (along * ((from + to) / 2)) + (across * (depth / 2));
            best = to - from >= depth ? new Box(centre, along, to - from, depth, foot, top) : new Box(centre, across, depth, to - from, foot, top);
        }

        return best;
    }

    /// <summary>The box round the upper half alone, which leaves out feet, ballast and the spread of braces.</summary>
    public Box Upper(List<Point3[]> faces, Effort effort) => HalfSpace.Above(Foot + (Height / 2)).Keep(faces) is [_, ..] upper ? Round(upper, effort) : this;

    // Anticlockwise, by the monotone chain. The one in NetTopologySuite takes longer to start than most files take to read.
    private static Point2[] Hull(List<Point3[]> faces)
    {
        var count = 0;
        foreach (var face in faces) count += face.Length;
        var (points, keys) = (new Point2[count], new double[count]);
        foreach (var face in faces)
        {
            foreach (var corner in face) points[--count] = corner.Plan;
        }

        // Sorted along a line that no building is likely to be square to, so that ties are of equal points alone.
        var (order, slant) = (new int[points.Length], new Point2(0.8191725133961645, 0.5735472023223));
        for (var i = 0; i < points.Length; i++) (order[i], keys[i]) = (i, (points[i] - points[0]).Dot(slant));
        Array.Sort(keys, order);

        var hull = new Point2[(2 * points.Length) + 1];
        for (var pass = 0; pass < 2; pass++)
        {
            var floor = count;
            for (var i = 0; i < order.Length; i++)
            {
                var point = points[order[pass == 0 ? i : order.Length - 1 - i]];
                while (count >= floor + 2 && (hull[count - 1] - hull[count - 2]).Cross(point - hull[count - 2]) <= 1e-12) count--;
                hull[count++] = point;
            }

            count--;
        }

        Array.Resize(ref hull, Math.Max(1, count));
        return hull;
    }
}
