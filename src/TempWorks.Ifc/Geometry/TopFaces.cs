using TempWorks.Model.Geometry;

namespace TempWorks.Ifc.Geometry;

/// <summary>The faces of a roof that are seen from above. Which way a face was wound does not matter, since exporters differ.</summary>
internal static class TopFaces
{
    /// <summary>The cosine of 85°. A steeper face is a verge or a fascia.</summary>
    private const double Steepest = 0.087;

    private const double ThickestSlab = 0.6;

    public static List<Point3[]> Of(List<Solid> solids, Effort effort)
    {
        var facets = new List<Facet>();
        foreach (var face in Solid.FacesOf(solids))
        {
            var area = Polygons.Area(face);
            if (area.Length > 1e-6 && Math.Abs(area.Z) > Steepest * area.Length) facets.Add(new Facet(area.Z > 0 ? face : Polygons.Reversed(face)));
        }

        effort.Spend((long)facets.Count * facets.Count / 4);
        var seen = facets.FindAll(facet => !facet.IsUnder(facets));
        var tops = new List<Point3[]>();
        foreach (var facet in seen)
        {
            if (!seen.Exists(facet.IsEdgeOf) || seen.Exists(facet.IsStripOf)) tops.Add(facet.Corners);
        }

        return tops;
    }

    private sealed class Facet
    {
        private readonly Point3 normal;
        private readonly Point3 middle;
        private readonly double radius;
        private readonly double breadth;

        public Facet(Point3[] corners)
        {
            (Corners, normal, middle, breadth) = (corners, Polygons.Area(corners).Unit(), Polygons.Middle(corners), double.PositiveInfinity);
            for (var i = 0; i < corners.Length; i++)
            {
                radius = Math.Max(radius, (corners[i] - middle).Plan.Length);
                var (side, depth) = (corners[(i + 1) % corners.Length] - corners[i], 0.0);
                if (side.Length < 1e-6) continue;
                foreach (var corner in corners) depth = Math.Max(depth, side.Unit().Cross(corner - corners[i]).Length);
                breadth = Math.Min(breadth, depth);
            }
        }

        public Point3[] Corners { get; }

        /// <summary>Only a face that is covered in the middle and towards every corner is hidden.</summary>
        public bool IsUnder(List<Facet> others)
        {
            if (!IsCovered(middle, others)) return false;
            foreach (var corner in Corners)
            {
                if (!IsCovered(middle + ((corner - middle) * 0.6), others)) return false;
            }

            return true;
        }

        /// <summary>A sloping slab that is cut square shows its narrow upper edge to the sky, but that is no slope of the roof.</summary>
        public bool IsEdgeOf(Facet slope) => breadth <= ThickestSlab && slope.breadth > 3 * breadth && Math.Abs(normal.Dot(slope.normal)) < 0.02
            && Array.Exists(Corners, corner => Math.Abs((corner - slope.middle).Dot(slope.normal)) < 1e-3);

        /// <summary>At 45° a narrow strip of one slope is square to the other, as an edge is, but lies in the plane of a broad face.</summary>
        public bool IsStripOf(Facet slope) =>
            slope.breadth > ThickestSlab && normal.Dot(slope.normal) > 0.999 && Math.Abs((middle - slope.middle).Dot(slope.normal)) < 1e-3;

        private static bool IsCovered(Point3 point, List<Facet> others)
        {
            foreach (var other in others)
            {
                if (other.Covers(point)) return true;
            }

            return false;
        }

        private bool Covers(Point3 point)
        {
            if (Math.Abs(point.X - middle.X) > radius || Math.Abs(point.Y - middle.Y) > radius || (middle - point).Dot(normal) < 1e-4) return false;
            for (var i = 0; i < Corners.Length; i++)
            {
                if ((Corners[(i + 1) % Corners.Length] - Corners[i]).Plan.Cross((point - Corners[i]).Plan) < -1e-7) return false;
            }

            return true;
        }
    }
}
