using TempWorks.Engine.Checks;
using TempWorks.Engine.Frames;

namespace TempWorks.Engine.Roofs;

internal enum BarRole
{
    EavesTie,
    OuterStandard,
    InnerStandard,
    Brace,
    Knee,
    BuildingTie,
}

/// <summary>A pin-ended member. <paramref name="IsHead"/> marks the length of standard that meets the truss.</summary>
internal readonly record struct Bar(int Member, BarRole Role, int Side, string Name, bool IsHead = false);

/// <summary>Where the frame bears. <paramref name="Key"/> is a released name.</summary>
internal sealed record Bearing(string Key, string Name, int Node, int Side);

/// <summary>The nodes of one side's standards, from the foot up to the truss.</summary>
internal sealed record Tower(IReadOnlyList<int> Outer, IReadOnlyList<int> Inner);

/// <summary>One truss line as a plane frame. The truss is its first members, in order from the low eaves; side 0 is that side.</summary>
internal sealed class TrussFrame
{
    private const int MostLifts = 40;
    private readonly List<Node> nodes = [];
    private readonly List<Member> members = [];
    private readonly List<Bar> bars = [];
    private readonly List<Bearing> bearings = [];
    private readonly List<Tower> towers = [];
    private readonly RoofShape shape;

    public TrussFrame(RoofShape shape, Truss truss, RoofSupport support, Length height)
    {
        this.shape = shape;
        AddTruss(truss, support);
        TrussMembers = members.Count;
        for (var side = 0; side < 2; side++)
        {
            if (support.Scaffold is { } scaffold) AddTower(scaffold, side, height);
            else AddEaves(support.Kind, side);
        }

        if (support.Tie is { } tie)
        {
            Slack = new PlaneFrame(nodes, [.. members]);
            AddBar(0, TrussMembers, 1 / tie.StiffnessKn, 0, BarRole.EavesTie, 0, "the eaves tie");
        }

        Frame = new PlaneFrame(nodes, members);
    }

    public PlaneFrame Frame { get; }

    /// <summary>The same frame without its eaves tie, which cannot push.</summary>
    public PlaneFrame? Slack { get; }

    public int TrussMembers { get; }

    public IReadOnlyList<Bar> Bars => bars;

    public IReadOnlyList<Bearing> Bearings => bearings;

    public IReadOnlyList<Tower> Towers => towers;

    private void AddTruss(Truss truss, RoofSupport support)
    {
        var span = shape.Span.M;
        List<double> places = [0, span / 2, span];
        if (support.Scaffold is { } scaffold)
        {
            var reach = (scaffold.Width + scaffold.KneeReach).M;
            if (reach > (span / 2) - 0.1)
            {
                throw new NotCheckedException(
                    "The scaffolds or their knee braces meet in the middle of the span.", "Reduce scaffold.width_m or scaffold.knee_reach_m.");
            }

            places.AddRange([scaffold.Width.M, span - scaffold.Width.M]);
            if (scaffold.KneeReach.M >= 0.05) places.AddRange([reach, span - reach]);
        }

        // Joints between the others let each slope buckle.
        places.AddRange([.. new[] { span / 4, 3 * span / 4 }.Where(quarter => places.All(place => Math.Abs(place - quarter) > span / 20))]);
        nodes.AddRange(places.OrderBy(x => x).Select(x => new Node(x, shape.LevelAt(x))));

        // A simply supported line is statically determinate, so any stiffness gives the same forces. Two equal chords have EA = 4EI/d².
        var (bending, depth) = support.Kind == SupportKind.PinRoller ? (1e4, 1) : (truss.StiffnessKnm2.Value, truss.Depth.Value.M);
        for (var i = 1; i < nodes.Count; i++) members.Add(new Member(i - 1, i, 4 * bending / (depth * depth), bending));
    }

    private void AddEaves(SupportKind kind, int side)
    {
        var (node, slides) = (side * TrussMembers, side == 1 && kind != SupportKind.Pinned);
        nodes[node] = nodes[node] with { Held = slides ? Held.Y : Held.Pinned };
        bearings.Add(new Bearing(SideKey(side), $"{SideName(side)}, {(slides ? "sliding" : "pinned")}", node, side));
    }

    private void AddTower(Scaffold scaffold, int side, Length height)
    {
        var (edge, inward, where) = (side * shape.Span.M, 1 - (2 * side), SideName(side).ToLowerInvariant());
        int OnTruss(double fromEdge) => Enumerable.Range(0, TrussMembers + 1).OrderBy(i => Math.Abs(nodes[i].X - edge - (inward * fromEdge))).First();
        var (outerTop, innerTop) = (OnTruss(0), OnTruss(scaffold.Width.M));
        var tall = height.M + Math.Min(nodes[outerTop].Y, nodes[innerTop].Y);
        var lifts = (int)Math.Ceiling((tall - 0.005) / scaffold.Lift.M);
        if (height.M < 0.5 || lifts > MostLifts)
            throw new NotCheckedException(
                Figures.Text($"A scaffold {height} high is not between 0.5 m and {MostLifts} lifts."), "Correct base.height_m, or choose another support.");

        int[] Standard(int top) =>
            [.. Enumerable.Range(0, lifts).Select(k => AddNode(new Node(nodes[top].X, (tall * k / lifts) - height.M, k == 0 ? Held.Pinned : Held.Free))), top];
        var (outer, inner, slip) = (Standard(outerTop), Standard(innerTop), 1 / scaffold.CouplerStiffnessKnPerM);
        for (var k = 0; k < lifts; k++)
        {
            var (lift, head) = (Figures.Text($"in lift {k + 1} of the {where}"), k == lifts - 1);
            AddBar(outer[k], outer[k + 1], Tube.Stretch, head ? slip : 0, BarRole.OuterStandard, side, "the outer standard " + lift, head);
            AddBar(inner[k], inner[k + 1], Tube.Stretch, head ? slip : 0, BarRole.InnerStandard, side, "the inner standard " + lift, head);
            AddBar(outer[k], inner[k + 1], Tube.Stretch, 2 * slip, BarRole.Brace, side, "the diagonal " + lift);
            if (!head) AddBar(outer[k + 1], inner[k + 1], Tube.Stretch, 2 * slip, BarRole.Brace, side, "the transom " + lift);
        }

        if (scaffold.KneeReach.M >= 0.05)
        {
            if (scaffold.KneeLifts < 1 || scaffold.KneeLifts > lifts)
                throw new NotCheckedException(
                    Figures.Text($"The knee brace comes down {scaffold.KneeLifts} lifts, and the scaffold has {lifts}."), "Correct scaffold.knee_lifts.");
            AddBar(inner[lifts - scaffold.KneeLifts], OnTruss((scaffold.Width + scaffold.KneeReach).M), Tube.Stretch,
                2 * slip, BarRole.Knee, side, "the knee brace of the " + where);
        }

        foreach (var k in scaffold.TieHeights.Select(tie => TiedLift(tie, tall, lifts)).Distinct())
        {
            var wall = AddNode(new Node(nodes[inner[k]].X + (inward * 0.3), nodes[inner[k]].Y, Held.Pinned));
            AddBar(inner[k], wall, Tube.Stretch, 2 * slip, BarRole.BuildingTie, side, Figures.Text($"the tie above lift {k} of the {where}"));
        }

        towers.Add(new Tower(outer, inner));
        bearings.Add(new Bearing(SideKey(side) + "_outer", SideName(side) + ", outer standard", outer[0], side));
        bearings.Add(new Bearing(SideKey(side) + "_inner", SideName(side) + ", inner standard", inner[0], side));
    }

    private static int TiedLift(Length tie, double tall, int lifts) => tie.M > tall || lifts < 2
        ? throw new NotCheckedException(Figures.Text($"A tie at {tie} has no lift to hold beneath the eaves."), "Correct scaffold.tie_heights_m.")
        : Math.Max(1, Math.Min(lifts - 1, (int)Math.Round(tie.M / tall * lifts)));

    private static string SideKey(int side) => side == 0 ? "first" : "second";

    private string SideName(int side) => (shape.IsDuoPitch ? (side == 0 ? "First" : "Second") : (side == 0 ? "Low" : "High")) + " side";

    private int AddNode(Node node)
    {
        nodes.Add(node);
        return nodes.Count - 1;
    }

    /// <param name="stretch">1/EA.</param>
    /// <param name="slip">What its couplers add to its lengthening, in metres for each kN.</param>
    private void AddBar(int from, int to, double stretch, double slip, BarRole role, int side, string name, bool isHead = false)
    {
        var length = Math.Sqrt(Math.Pow(nodes[to].X - nodes[from].X, 2) + Math.Pow(nodes[to].Y - nodes[from].Y, 2));
        bars.Add(new Bar(members.Count, role, side, name, isHead));
        members.Add(new Member(from, to, 1 / (stretch + (slip / length))));
    }
}
