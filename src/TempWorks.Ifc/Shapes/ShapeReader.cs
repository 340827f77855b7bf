using TempWorks.Ifc.Geometry;
using TempWorks.Ifc.Step;
using TempWorks.Model.Geometry;
using TempWorks.Model.Json;

namespace TempWorks.Ifc.Shapes;

/// <summary>The body and the axis of a product, in the world's axes. What it cannot read throws, naming the entity.</summary>
internal sealed class ShapeReader
{
    private const int DeepestNesting = 32;

    private readonly Placements placements;
    private readonly Curves curves;
    private readonly Profiles profiles;
    private readonly Meshes meshes;
    private readonly Dictionary<Entity, List<Solid>> maps;

    /// <param name="maps">The shared geometry read so far, by its map.</param>
    public ShapeReader(Placements placements, Dictionary<Entity, List<Solid>> maps)
    {
        (this.placements, this.maps) = (placements, maps);
        curves = new Curves(placements, Effort);
        profiles = new Profiles(placements, curves);
        meshes = new Meshes(placements, Effort);
    }

    public Effort Effort { get; } = new();

    /// <summary>The representations that give a product its solid form.</summary>
    public static List<Entity> BodiesOf(Entity product)
    {
        var all = product[6].Optional?[2].Entities ?? [];
        foreach (var name in (string[])["BODY", "BODY-FALLBACK", "FACETATION", "REFERENCE", ""])
        {
            var named = all.FindAll(shape => NameOf(shape) == name && !IsDrawing(shape));
            if (named.Count > 0) return named;
        }

        return [];
    }

    /// <summary>Empty when the product has no body of its own.</summary>
    public List<Solid> Body(Entity product)
    {
        var solids = new List<Solid>();
        foreach (var shape in BodiesOf(product)) solids.AddRange(Items(shape, 0));
        if (solids.Count == 0) return solids;

        solids = Moved(solids, placements.World(product[5].Optional));
        foreach (var face in Solid.FacesOf(solids)) Screen(face, product);
        return solids;
    }

    /// <summary>Null when the product has none.</summary>
    public PlanLine? Axis(Entity product)
    {
        if (product[6].Optional?[2].Entities.Find(shape => NameOf(shape) == "AXIS") is not { } axis) return null;
        return PlanLine.Through(Screen(placements.World(product[5].Optional).Apply(Chain(axis, 0)), product));
    }

    /// <summary>Some programs also call the lines that they draw on a plan a body.</summary>
    private static bool IsDrawing(Entity shape) => shape[2].Text is "BoundingBox" or "Curve2D" or "Curve3D" or "GeometricCurveSet" or "Annotation2D"
        || shape[0].Optional?[8].Choice is "PLAN_VIEW" or "REFLECTED_PLAN_VIEW" or "SECTION_VIEW" or "ELEVATION_VIEW";

    private static string NameOf(Entity shape) => shape[1].Text?.Trim().ToUpperInvariant() ?? "";

    private static Point3[] Screen(Point3[] points, Entity product)
    {
        foreach (var point in points)
        {
            if (!(point.Length <= Limits.CoordinateM)) throw product.Malformed("has a coordinate that is not a plausible number of metres");
        }

        return points;
    }

    private Point3[] Chain(Entity shape, int depth) => Curves.Join(
        shape[3].Entities.ConvertAll(item =>
            item.Type == "IFCMAPPEDITEM" && depth < 2 ? placements.Mapping(item).Apply(Chain(item[0].Entity[1].Entity, depth + 1)) : curves.Points(item)),
        shape);

    private List<Solid> Moved(List<Solid> solids, Transform by) => solids.ConvertAll(solid => solid.Moved(by, Effort));

    private List<Solid> Items(Entity shape, int depth)
    {
        var solids = new List<Solid>();
        foreach (var item in shape[3].Entities) solids.AddRange(Item(item, depth));
        return solids;
    }

    private List<Solid> Item(Entity item, int depth)
    {
        if (depth > DeepestNesting) throw item.Malformed("is nested too deeply");
        var solids = item.Type switch
        {
            "IFCEXTRUDEDAREASOLID" => Extrusion(item),
            "IFCBOOLEANCLIPPINGRESULT" or "IFCBOOLEANRESULT" => Boolean(item, depth),
            "IFCCSGSOLID" => Item(item[0].Entity, depth + 1),
            "IFCFACETEDBREP" or "IFCFACETEDBREPWITHVOIDS" => [meshes.Shell(item[0].Entity)],
            "IFCFACEBASEDSURFACEMODEL" or "IFCSHELLBASEDSURFACEMODEL" => item[0].Entities.ConvertAll(meshes.Shell),
            "IFCTRIANGULATEDFACESET" => [meshes.Triangulated(item)],
            "IFCPOLYGONALFACESET" => [meshes.Polygonal(item)],
            "IFCMAPPEDITEM" => Mapped(item, depth),
            _ => throw item.NotUnderstood(),
        };
        Effort.Spend((long)Effort.PerFace * (solids.Count + 1));
        return solids;
    }

    private List<Solid> Mapped(Entity item, int depth)
    {
        var map = item[0].Entity;
        if (!maps.TryGetValue(map, out var solids)) maps[map] = solids = Items(map[1].Entity, depth + 1);
        return Moved(solids, placements.Mapping(item));
    }

    private List<Solid> Extrusion(Entity item)
    {
        var sweep = Placements.Direction(item[2].Entity) * placements.Length(item[3]);
        if (!(Math.Abs(sweep.Z) > 0)) throw item.Malformed("has no depth");
        return Moved(profiles.Areas(item[0].Entity).ConvertAll(area => Solid.Extruded(area, sweep, Effort)), placements.Axes(item[1].Optional));
    }

    // A wall under a curved roof may be clipped hundreds of times, each result the first operand of the next.
    private List<Solid> Boolean(Entity item, int depth)
    {
        var steps = new Stack<Entity>();
        for (; item.Type is "IFCBOOLEANCLIPPINGRESULT" or "IFCBOOLEANRESULT"; item = item[1].Entity) steps.Push(item);
        var solids = Item(item, depth + 1);
        foreach (var step in steps)
        {
            var operand = step[2].Entity;
            if (step[0].Choice == "UNION")
            {
                solids = [.. solids, .. Item(operand, depth + 1)];
            }
            else if (step[0].Choice != "DIFFERENCE")
            {
                throw step.NotUnderstood();
            }
            else if (operand.Type is "IFCHALFSPACESOLID" or "IFCBOXEDHALFSPACE" or "IFCPOLYGONALBOUNDEDHALFSPACE")
            {
                foreach (var cell in Cells(operand)) solids = solids.ConvertAll(solid => solid.Without(cell, Effort));
            }
            else
            {
                foreach (var cutter in Item(operand, depth + 1)) solids = solids.ConvertAll(solid => solid.Without(cutter, Effort) ?? throw step.NotUnderstood());
            }
        }

        return solids;
    }

    /// <summary>The convex spaces that a half-space solid comes to.</summary>
    private List<List<HalfSpace>> Cells(Entity space)
    {
        var surface = space[0].Entity;
        var plane = surface.Type == "IFCPLANE" ? placements.Axes(surface[0].Entity) : throw surface.NotUnderstood();
        var behind = new HalfSpace(plane.Origin, plane.Z * (space[1].Flag ? 1 : -1)).Grown(1e-7);
        if (space.Type != "IFCPOLYGONALBOUNDEDHALFSPACE") return [[behind]];

        var (axes, pieces) = (placements.Axes(space[2].Entity), new List<Point3[]>());
        Polygons.AddConvex([curves.Loop(space[3].Entity)], pieces, Effort);
        return pieces.ConvertAll(piece => (List<HalfSpace>)[behind, .. Solid.Sides(axes.Apply(piece), axes.Z)]);
    }
}
