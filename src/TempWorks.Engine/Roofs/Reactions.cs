using TempWorks.Engine.Combinations;

namespace TempWorks.Engine.Roofs;

/// <summary>The greatest of each force on a support, as magnitudes. They need not act together.</summary>
internal readonly record struct Extremes(Force Down, Force Up, Force Across, Force Along);

/// <param name="Factored">Under Set B, in limit state.</param>
/// <param name="HoldDown">The anchor pull needed against uplift and overturning, with no kentledge.</param>
/// <param name="AnchorShear">The anchor shear needed against sliding, with no friction.</param>
/// <param name="Kentledge">Needed beside the anchors given; null when no weight would stop it sliding.</param>
internal sealed record Reaction(
    TrussLine Line, Bearing Bearing, Force Dead, Extremes Service, Extremes? Factored, Force HoldDown, Force AnchorShear, Force? Kentledge);

/// <summary>What a roof asks of its supports.</summary>
internal static class Reactions
{
    public static IReadOnlyList<Reaction> Of(RoofAnalysis analysis, Holding holding)
    {
        var held = new Stability(analysis, holding);
        var bare = new Stability(analysis, new Holding(holding.Weight, Force.Zero, Force.Zero, Force.Zero, null, null));
        var factored = analysis.Design.IsLimitState ? analysis.Arrange(analysis.Design.Factored(Situation.SetB)) : null;
        var (bearings, rows) = (analysis.Line.Bearings, new List<Reaction>());
        double[] Each(double least) => [.. bearings.Select(_ => Math.Max(0, least))];
        var (kentledge, unanchored, shear) = (Each(held.OverturningAlong().KentledgeKn), Each(bare.OverturningAlong().KentledgeKn), Each(0));

        // The edge line meets all that the central one does, so its figures build on those.
        foreach (var edge in new[] { false, true })
        {
            foreach (var trial in analysis.Stability.Where(trial => trial.AtEdge == edge))
            {
                var (heldWhole, bareWhole) = (AgainstOverturning(held, trial), AgainstOverturning(bare, trial));
                for (var i = 0; i < bearings.Count; i++)
                {
                    var side = bearings[i].Side;
                    var sliding = Math.Max(held.Sliding(trial, side, 1).KentledgeKn, held.Sliding(trial, side, -1).KentledgeKn);
                    kentledge[i] = Math.Max(Math.Max(kentledge[i], heldWhole), Math.Max(held.Uplift(trial, i).KentledgeKn, sliding));
                    unanchored[i] = Math.Max(Math.Max(unanchored[i], bareWhole), bare.Uplift(trial, i).KentledgeKn);
                    shear[i] = Math.Max(shear[i], Math.Max(bare.Sliding(trial, side, 1).Demand, bare.Sliding(trial, side, -1).Demand) / (bearings.Count / 2));
                }
            }

            rows.AddRange(analysis.Lines.Where(line => line.IsEdge == edge).SelectMany(line => bearings.Select((bearing, i) => new Reaction(
                line,
                bearing,
                Force.Kilonewtons(analysis.Actions.Dead.Taut[Effect.Down, i]),
                Greatest(analysis.Service.Where(line.Meets), i, bearings.Count),
                factored is null ? null : Greatest(factored.Where(line.Meets), i, bearings.Count),
                Force.Kilonewtons(bare.OnWeight * unanchored[i]),
                Force.Kilonewtons(shear[i]),
                double.IsInfinity(kentledge[i]) ? null : Force.Kilonewtons(kentledge[i])))));
        }

        return rows;
    }

    private static double AgainstOverturning(Stability stability, Arrangement trial) =>
        Math.Max(stability.Overturning(trial, 0).KentledgeKn, stability.Overturning(trial, 1).KentledgeKn);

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
