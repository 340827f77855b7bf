using TempWorks.Engine.Combinations;

namespace TempWorks.Engine.Roofs;

/// <summary>The greatest of each force on a support, as magnitudes. They need not act together.</summary>
internal readonly record struct Extremes(Force Down, Force Up, Force Across, Force Along);

/// <param name="Factored">Under Set B, in limit state.</param>
/// <param name="HoldDown">The anchor pull needed with no kentledge.</param>
/// <param name="Kentledge">Needed beside the anchors given; null when no weight would stop it sliding.</param>
internal sealed record Reaction(TrussLine Line, Bearing Bearing, Force Dead, Extremes Service, Extremes? Factored, Force HoldDown, Force? Kentledge);

/// <summary>What a roof asks of its supports.</summary>
internal static class Reactions
{
    public static IReadOnlyList<Reaction> Of(RoofAnalysis analysis, Holding holding)
    {
        var (held, bare) = (new Stability(analysis, holding), new Stability(analysis, holding with { Kentledge = Force.Zero, AnchorUplift = Force.Zero }));
        var factored = analysis.Design.IsLimitState ? analysis.Arrange(analysis.Design.Factored(Situation.SetB)) : null;
        var (bearings, rows) = (analysis.Line.Bearings, new List<Reaction>());
        var (holdDown, kentledge) = (new double[bearings.Count], new double[bearings.Count]);
        var whole = Math.Max(0, held.OverturningAlong().KentledgeKn);

        // The edge line meets all that the central one does, so its figures build on those.
        foreach (var edge in new[] { false, true })
        {
            foreach (var trial in analysis.Stability.Where(trial => trial.AtEdge == edge))
            {
                whole = Math.Max(whole, Math.Max(held.Overturning(trial, 0).KentledgeKn, held.Overturning(trial, 1).KentledgeKn));
                for (var i = 0; i < bearings.Count; i++)
                {
                    var (uplift, side) = (bare.Uplift(trial, i), bearings[i].Side);
                    var sliding = Math.Max(held.Sliding(trial, side, 1).KentledgeKn, held.Sliding(trial, side, -1).KentledgeKn);
                    holdDown[i] = Math.Max(holdDown[i], uplift.Demand - uplift.Capacity);
                    kentledge[i] = Math.Max(Math.Max(kentledge[i], whole), Math.Max(held.Uplift(trial, i).KentledgeKn, sliding));
                }
            }

            rows.AddRange(analysis.Lines.Where(line => line.IsEdge == edge).SelectMany(line => bearings.Select((bearing, i) => new Reaction(
                line,
                bearing,
                Force.Kilonewtons(analysis.Actions.Dead.Taut[Effect.Down, i]),
                Greatest(analysis.Service.Where(line.Meets), i, bearings.Count),
                factored is null ? null : Greatest(factored.Where(line.Meets), i, bearings.Count),
                Force.Kilonewtons(holdDown[i]),
                double.IsInfinity(kentledge[i]) ? null : Force.Kilonewtons(kentledge[i])))));
        }

        return rows;
    }

    private static Extremes Greatest(IEnumerable<Arrangement> trials, int bearing, int bearings)
    {
        var (down, up, across, along) = (0.0, 0.0, 0.0, 0.0);
        foreach (var trial in trials)
        {
            var vertical = trial.Total[Effect.Down, bearing];
            (down, up) = (Math.Max(down, vertical), Math.Max(up, -vertical));
            (across, along) = (Math.Max(across, Math.Abs(trial.Total[Effect.Across, bearing])), Math.Max(along, Stability.Along(trial, bearings)));
        }

        return new Extremes(Force.Kilonewtons(down), Force.Kilonewtons(up), Force.Kilonewtons(Math.Round(across, 9)), Force.Kilonewtons(along));
    }
}
