using TempWorks.Model.Geometry;

namespace TempWorks.Ifc.Geometry;

/// <summary>A path on plan, with places measured along it. An open path runs straight on past its ends.</summary>
internal sealed class PlanLine
{
    private readonly double[] chainages;

    /// <param name="points">Two or more, each apart from the one before.</param>
    public PlanLine(Point2[] points)
    {
        Points = points;
        chainages = new double[points.Length];
        for (var i = 1; i < points.Length; i++) chainages[i] = chainages[i - 1] + points[i - 1].DistanceTo(points[i]);
    }

    public Point2[] Points { get; }

    public double Length => chainages[^1];

    public bool IsClosed => Points.Length > 3 && Points[0].DistanceTo(Points[^1]) < 1e-4;

    /// <summary>Null when the points have no length on plan.</summary>
    public static PlanLine? Through(Point3[] points)
    {
        var (kept, count) = (new Point2[points.Length], 0);
        foreach (var point in points)
        {
            if (count == 0 || kept[count - 1].DistanceTo(point.Plan) > 1e-5) kept[count++] = point.Plan;
        }

        Array.Resize(ref kept, count);
        return count < 2 ? null : new PlanLine(kept);
    }

    public Point2 At(double chainage)
    {
        if (IsClosed) chainage -= Length * Math.Floor(chainage / Length);
        var i = 1;
        while (i < Points.Length - 1 && chainages[i] < chainage) i++;
        return Points[i - 1] + (Direction(i) * (chainage - chainages[i - 1]));
    }

    /// <summary>The chord between two chainages; null when the second is not beyond the first.</summary>
    public PlanLine? Between(double from, double to) => to - from > 1e-5 ? new PlanLine([At(from), At(to)]) : null;

    /// <summary>The chainage nearest to a point, and how far the point is to the left of the line.</summary>
    public (double Chainage, double Offset) Locate(Point2 point)
    {
        var (nearest, least) = (1, double.PositiveInfinity);
        for (var i = 1; i < Points.Length && Points.Length > 2; i++)
        {
            var distance = point.NearestOn(Points[i - 1], Points[i]).DistanceTo(point);
            if (distance < least) (nearest, least) = (i, distance);
        }

        var (offset, direction) = (point - Points[nearest - 1], Direction(nearest));
        var chainage = chainages[nearest - 1] + offset.Dot(direction);
        if (nearest > 1 || IsClosed) chainage = Math.Max(chainage, chainages[nearest - 1]);
        if (nearest < Points.Length - 1 || IsClosed) chainage = Math.Min(chainage, chainages[nearest]);
        var foot = Points[nearest - 1] + (direction * (chainage - chainages[nearest - 1]));
        return (chainage, Math.CopySign(foot.DistanceTo(point), direction.Cross(offset)));
    }

    /// <summary>How far some faces reach along the line and to each side. Round a closed line, a short reach may pass its start.</summary>
    public Reach ReachOf(List<Point3[]> faces, Effort effort)
    {
        var (from, to, right, left) = (double.PositiveInfinity, double.NegativeInfinity, double.PositiveInfinity, double.NegativeInfinity);
        foreach (var face in faces)
        {
            effort.Spend((long)face.Length * Points.Length);
            foreach (var corner in face)
            {
                var (chainage, offset) = Locate(corner.Plan);
                if (double.IsFinite(from)) chainage = Near(chainage, from);
                (from, to, right, left) = (Math.Min(from, chainage), Math.Max(to, chainage), Math.Min(right, offset), Math.Max(left, offset));
            }
        }

        return new Reach(from, to, right, left);
    }

    /// <summary>The same place, counted on the lap that is nearest to another chainage.</summary>
    public double Near(double chainage, double other) => IsClosed ? chainage - (Length * Math.Round((chainage - other) / Length)) : chainage;

    private Point2 Direction(int i) => (Points[i] - Points[i - 1]).Unit();
}

/// <summary>Chainages and offsets, the latter positive to the left.</summary>
internal sealed record Reach(double From, double To, double Right, double Left)
{
    public double Length => To - From;

    public double Width => Left - Right;
}
