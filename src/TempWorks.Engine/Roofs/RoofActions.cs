using TempWorks.Engine.Checks;

namespace TempWorks.Engine.Roofs;

/// <summary>The actions of NASC TG9 6.4, each solved alone on a truss line that carries one full spacing of roof.</summary>
internal sealed class RoofActions
{
    /// <summary>Sets a point load just to one side of a station, so that the shear there counts all of it.</summary>
    private const double Nudge = 1e-6;

    private readonly RoofDesign design;
    private readonly TrussFrame line;
    private readonly TrussSolver solver;
    private readonly double span;
    private readonly double spacing;

    public RoofActions(RoofDesign design, TrussFrame line)
    {
        (this.design, this.line, span, spacing) = (design, line, design.Shape.Span.M, design.Truss.Spacing.M);
        var winds = WindCases.Of(design.Wind);
        double[] hooks = design.Loads.Lifting > Force.Zero ? [.. Mirrored(design.Loads.LiftingAt.M)] : [];
        solver = new TrussSolver(
            line, winds.SelectMany(wind => wind.Strips).Select(strip => strip.FromM).Concat(hooks.SelectMany(at => new[] { at - Nudge, at + Nudge })));
        Trusses = design.Shape.TrussesAtM(design.Truss.Spacing);
        AlongTheRidge = [.. design.Wind.AlongTheRidge(), .. OpenFrames()];

        Dead = solver.Solve("Q1", "self-weight",
            OnScaffold(new TrussLoad(line).Gravity(0, span, SelfWeight(design).KnPerM / design.Shape.Cos), design.Support.Scaffold?.Weight.KnPerM ?? 0));
        Minimum = solver.Solve("Q7", "minimum load", new TrussLoad(line).Gravity(0, span, RoofCombination.MinimumLoad.KnPerM2 * spacing));
        Notional = solver.Solve("H", "each kN of equivalent horizontal force", new TrussLoad(line).Sideways(1));
        Working = [.. WorkingLoads(hooks)];
        Snow = [.. design.Snow.Patterns.Select(pattern => solver.Solve(
            design.Snow.Kind == SnowKind.Full ? "Q5" : "Q6",
            pattern.Name,
            new TrussLoad(line).Gravity(0, span / 2, pattern.First.KnPerM2 * spacing).Gravity(span / 2, span, pattern.Second.KnPerM2 * spacing)))];
        Winds = [.. winds.Select(wind => (wind, Blow(wind)))];
    }

    public IReadOnlyList<Station> Stations => solver.Stations;

    /// <summary>Along the length, in metres.</summary>
    public IReadOnlyList<double> Trusses { get; }

    /// <summary>On the whole roof.</summary>
    public IReadOnlyList<Push> AlongTheRidge { get; }

    public BasicLoad Dead { get; }

    public BasicLoad Minimum { get; }

    /// <summary>1 kN across the span.</summary>
    public BasicLoad Notional { get; }

    /// <summary>Q2 and Q3: each way in which they may act, one at a time.</summary>
    public IReadOnlyList<BasicLoad> Working { get; }

    public IReadOnlyList<BasicLoad> Snow { get; }

    public IReadOnlyList<(WindCase Case, BasicLoad Load)> Winds { get; }

    /// <summary>Q4: two loads of 1 kN, 2 m apart on the slope at every station, and also one on each side of the middle.</summary>
    public IReadOnlyList<BasicLoad> Service => field ??= [.. ServicePlaces().Select(pair => solver.Solve(
        "Q4", Figures.Text($"service loads at {string.Join(" m and ", pair.Select(at => Figures.Show(Math.Round(at, 2))))} m"),
        pair.Aggregate(new TrussLoad(line), (load, at) => load.Point(at, 1))))];

    /// <summary>Q9: 6 kN at every station.</summary>
    public IReadOnlyList<BasicLoad> FallArrest => field ??= !design.Loads.FallArrest ? [] :
        [.. from at in Places
            from nudged in new[] { at - Nudge, at + Nudge }
            select solver.Solve("Q9", Figures.Text($"fall arrest at {at} m"), new TrussLoad(line).Point(nudged, 6))];

    private IEnumerable<double> Places => Stations.Select(station => Math.Round(station.AtM, 8)).Distinct();

    private IEnumerable<IReadOnlyList<int>> Standards => line.Towers.SelectMany(tower => new[] { tower.Outer, tower.Inner });

    /// <summary>For each metre along the slope.</summary>
    public static LineLoad SelfWeight(RoofDesign design, Working? working = null)
    {
        var (truss, covering) = (design.Truss, design.Loads.Covering ?? Pressure.Zero);
        var weight = truss.SelfWeight + (covering * truss.Spacing);
        working?.Add("Self-weight along a truss", "g", $"{truss.SelfWeight:g_truss} + {covering:g_cover} × {truss.Spacing:s_truss}", weight, "NASC TG9 6.4.1");
        return weight;
    }

    private IEnumerable<double[]> ServicePlaces()
    {
        var apart = 2 * design.Shape.Cos;
        foreach (var at in Places)
        {
            if (at < span) yield return at + apart <= span ? [at + Nudge, at + apart] : [at + Nudge];
            if (at > 0) yield return at >= apart ? [at - apart, at - Nudge] : [at - Nudge];
            if (span - (2 * at) >= apart) yield return [at, span - at];
        }
    }

    /// <summary>Either eaves of a duo-pitch may be the one that a distance was taken from.</summary>
    private IEnumerable<double> Mirrored(double at) => at > span
        ? throw new NotCheckedException(Figures.Text($"The lifting load at {at} m is beyond the span of {span} m."), "Correct loads.lifting_at_m.")
        : new[] { at, design.Shape.IsDuoPitch ? span - at : at }.Distinct();

    /// <summary>Loaded platforms hold a scaffold down against the thrust of what hangs from the truss, so each is also tried without the other.</summary>
    private IEnumerable<BasicLoad> WorkingLoads(double[] hooks)
    {
        var (loads, platforms) = (design.Loads, design.Support.Scaffold?.WorkingLoad.Kn ?? 0);
        double[] places = loads.Working > Pressure.Zero || loads.Lifting > Force.Zero ? [.. hooks.DefaultIfEmpty()] : [];
        TrussLoad OnTruss(double hook) => new TrussLoad(line).Gravity(0, span, loads.Working.KnPerM2 * spacing).Point(hook, loads.Lifting.Kn);
        foreach (var hook in places) yield return solver.Solve("Q2", "working and lifting loads on the truss", OnTruss(hook));
        if (platforms == 0) yield break;
        yield return solver.Solve("Q2", "loads on the platforms", OnPlatforms(new TrussLoad(line), platforms));
        foreach (var hook in places) yield return solver.Solve("Q2", "loads on the truss and the platforms", OnPlatforms(OnTruss(hook), platforms));
    }

    private TrussLoad OnPlatforms(TrussLoad load, double eachSide)
    {
        foreach (var standard in Standards) load.Load.OnNodes.Add(new(standard[standard.Count - 1], 0, -eachSide / 2));
        return load;
    }

    private TrussLoad OnScaffold(TrussLoad load, double perMetre) =>
        Standards.Aggregate(load, (sofar, standard) => sofar.OnStandard(standard, double.MinValue, double.MaxValue, 0, perMetre / 2));

    /// <summary>The height of one side that has no sheeting.</summary>
    private double OpenM(int side) => design.Wind.Walls.Height.M + design.Shape.LevelAt(side * span) - design.Wind.WallDepth(side).M;

    /// <summary>Wind along the ridge meets every frame of an unsheeted scaffold, with no shelter from the one before.</summary>
    private IEnumerable<Push> OpenFrames() =>
        from side in Enumerable.Range(0, line.Towers.Count)
        let scaffold = design.Support.Scaffold!
        let open = Length.Metres(OpenM(side))
        where open.M > 0.001
        select new Push("scaffold", Trusses.Count * scaffold.OpenDrag.Value * design.Wind.Peak * (scaffold.Width * open), open / 2);

    private BasicLoad Blow(WindCase wind)
    {
        var (load, perMetre) = (new TrussLoad(line), design.Wind.Peak.KnPerM2 * spacing);
        foreach (var strip in wind.Strips) load.Normal(strip.FromM, strip.ToM, strip.Coefficient * perMetre);
        load.Sideways(wind.Sense * design.Wind.DragAcross.KnPerM * spacing);

        double[] onWall = [wind.Walls.First * perMetre, wind.Walls.Second * perMetre];
        var onStandard = new double[2];
        for (var side = 0; side < line.Towers.Count; side++)
        {
            var (open, foot) = (OpenM(side), -design.Wind.Walls.Height.M);
            var drag = open > 0.001 ? wind.Sense * design.Support.Scaffold!.OpenDrag.Value * perMetre : 0;
            load.OnStandard(line.Towers[side].Outer, foot + open, double.MaxValue, onWall[side], 0)
                .OnStandard(line.Towers[side].Outer, foot, foot + open, drag, 0);
            onStandard[side] = Math.Max(Math.Abs(drag), design.Wind.WallDepth(side) > Length.Zero ? Math.Abs(onWall[side]) : 0);
        }

        return solver.Solve("Q8", char.ToLowerInvariant(wind.Name[0]) + wind.Name.Substring(1), load, response =>
        {
            response[Effect.Along] = wind.Sense == 0 ? AlongTheRidge.Sum(push => push.Force.Kn) / Trusses.Count : 0;
            for (var side = 0; side < 2; side++)
            {
                response[Effect.OnStandard, side] = onStandard[side];
                if (line.Towers.Count == 0) response[Effect.Wall, side] = onWall[side] * design.Wind.WallDepth(side).M;
            }
        });
    }
}
