using TempWorks.Engine.Checks;
using TempWorks.Engine.Combinations;

namespace TempWorks.Engine.Roofs;

/// <summary>What upsets against what resists, and the kentledge at each support that would just balance them; infinite when none would.</summary>
internal readonly record struct Balance(double Demand, double Capacity, double KentledgeKn);

/// <summary>
/// Equilibrium of a truss line and its supports. Each load counts by its own effect: TG9's factor of safety raises
/// it where it upsets, and not where it helps. In limit state the factors are already in the combinations of Set A.
/// </summary>
internal sealed class Stability(RoofAnalysis analysis, Holding holding)
{
    private const double AgainstOverturning = 1.2;
    private const double AgainstSliding = 1.3;

    /// <summary>Stands in for no resistance at all, so that the check fails by a number.</summary>
    private const double Nothing = 0.001;

    private readonly RoofDesign design = analysis.Design;
    private readonly IReadOnlyList<Bearing> bearings = analysis.Line.Bearings;

    private string Clause => design.IsLimitState ? "PAS 8812 4.7.1.2, Table C.2" : "NASC TG9 6.1";

    /// <summary>The factor on a weight that holds the roof down.</summary>
    public double OnWeight => design.IsLimitState ? Pas8812.PartialFactors(ActionKind.SelfWeight, Situation.SetA).Favourable : 1;

    /// <summary>One support's share of the force along the ridge, which has the same floor as the force across.</summary>
    public static double Along(Arrangement trial, int supports)
    {
        var (down, along) = (0.0, 0.0);
        foreach (var term in trial.Terms)
        {
            down += Math.Max(0, term.Factor * term.Response[Effect.Vertical]);
            along += term.Factor * term.Response[Effect.Along];
        }

        return Math.Max(along, RoofAnalysis.NotionalShare * down) / supports;
    }

    public Balance Uplift(Arrangement trial, int bearing, Working? working = null)
    {
        var (up, down) = Split(trial, AgainstOverturning, response => -response[Effect.Down, bearing],
            (working is null ? "" : "Uplift at the " + Lower(bearing), "R", "kN"), working);
        return Hold(up, down, 1, "R", "kN", working);
    }

    /// <summary>Tipping across the span, about the outer foot of one side.</summary>
    public Balance Overturning(Arrangement trial, int side, Working? working = null)
    {
        var (nodes, foot, pivot) = (analysis.Line.Frame.Nodes, design.Wind.Walls.Height.M, side * design.Shape.Span.M);
        double Tipping(Response response)
        {
            var (sideways, upward) = (0.0, 0.0);
            for (var i = 0; i < bearings.Count; i++)
            {
                sideways += response[Effect.Across, i] * (nodes[bearings[i].Node].Y + foot);
                upward -= response[Effect.Down, i] * Math.Abs(nodes[bearings[i].Node].X - pivot);
            }

            for (var wall = 0; wall < 2; wall++)
                sideways += response[Effect.Wall, wall] * (foot + design.Shape.LevelAt(wall * design.Shape.Span.M) - (design.Wind.WallDepth(wall).M / 2));
            return upward + (((2 * side) - 1) * sideways);
        }

        var (tipping, restoring) = Split(
            trial, AgainstOverturning, Tipping, (working is null ? "" : "Overturning about the " + SideName(side), "M", "kNm"), working);
        return Hold(tipping, restoring, bearings.Sum(bearing => Math.Abs(nodes[bearing.Node].X - pivot)), "M", "kNm", working);
    }

    /// <summary>The whole roof tipping about a gable, under self-weight and wind along the ridge.</summary>
    public Balance OverturningAlong(Working? working = null)
    {
        var (actions, length, spacing) = (analysis.Actions, design.Shape.Length, design.Truss.Spacing);
        double Lift(bool edge) => actions.Winds.Where(wind => wind.Case.Sense == 0 && (edge || !wind.Case.AtEdge))
            .Select(wind => -wind.Load.Taut[Effect.Vertical]).Append(0).Max();
        var (central, edge, dead) = (Lift(false), Lift(true), actions.Dead.Taut[Effect.Vertical]);
        var edges = analysis.Lines[analysis.Lines.Count - 1].TrussesAtM.Count(at => at <= length.M / 2);
        var factor = design.IsLimitState ? Pas8812.PartialFactors(ActionKind.Wind, Situation.SetA).Unfavourable : AgainstOverturning;
        var pushing = actions.AlongTheRidge.Sum(push => (push.Force * push.Height).Knm);
        var lifting = ((central * (length / spacing) / 2) + (edges * (edge - central))) * length.M;
        var tipping = factor * (pushing + lifting);
        var restoring = OnWeight * dead * (length / spacing) * length.M / 2;
        working?.Add("Moment of the forces along the ridge", "M_F", Working.Join(" + ", actions.AlongTheRidge.Select(FormattableString (push) =>
            $"{Working.Term("F_" + push.Name, push.Force)} × {Working.Term("z_" + push.Name, push.Height)}")), pushing, "kNm", "statics");
        working?.Add(
            "Moment of the uplift", "M_U",
            $"({central:U_central} × {length:b} / {spacing:s_truss} / 2 + {edges:n_edge} × ({edge:U_edge} − {central:U_central})) × {length:b}",
            lifting, "kNm", "statics");
        working?.Add("Overturning about a gable", "M_dst", $"{factor:γ} × ({pushing:M_F} + {lifting:M_U})", tipping, "kNm", Clause);
        working?.Add(
            "Resisted by self-weight", "M_stb", $"{OnWeight:γ_G} × {dead:G_line} × {length:b} / {spacing:s_truss} × {length:b} / 2", restoring, "kNm", Clause);
        return Hold(tipping, restoring, actions.Trusses.Count * bearings.Count * length.M / 2, "M", "kNm", working);
    }

    /// <summary>One side of one truss line sliding. Uplift takes friction away, and is written on the side of the demand.</summary>
    public Balance Sliding(Arrangement trial, int side, int sense, Working? working = null)
    {
        var (feet, where) = (bearings.Count / 2, working is null ? "" : SideName(side));
        double Sum(Response response, Effect effect) => response[effect, side * feet] + (feet > 1 ? response[effect, (side * feet) + 1] : 0);
        var (push, back) = Split(trial, AgainstSliding, response => sense * (Sum(response, Effect.Across) + response[Effect.Wall, side]),
            ("Force across the " + where, "H", "kN"), working);
        var (up, down) = Split(
            trial, AgainstSliding, response => -Sum(response, Effect.Down), ("Uplift of the " + where, "R", "kN"), working, forFriction: true);

        var (along, across) = (Safety(AgainstSliding) * Along(trial, 2), Math.Max(0, push - back));
        var (force, friction, anchors) = (Math.Sqrt((across * across) + (along * along)), Grip(working), feet * holding.AnchorShear.Kn);
        var weight = down + (OnWeight * feet * (holding.Weight + holding.Kentledge).Kn);
        var (demand, capacity) = (force + (friction * Math.Min(up, weight)), (friction * weight) + anchors);
        working?.Given("This side's share of the force along the ridge, factored", "H_along", along, "kN", Clause);
        working?.Add("Sliding force", "H", $"√(max(0, {push:H_dst} − {back:H_stb})² + {along:H_along}²)", force, "kN", Clause);
        working?.Add("Weight on the base", "W", $"{down:R_stb} + {OnWeight:γ_G} × {feet:n} × ({holding.Weight:W_support} + {holding.Kentledge:K})",
            weight, "kN", Clause);
        working?.Add(
            "Sliding force, with the friction lost to uplift", "H_d", $"{force:H} + {friction:μ_d} × min({up:R_dst}, {weight:W})", demand, "kN", Clause);
        working?.Add("Friction and anchors", "H_r", $"{friction:μ_d} × {weight:W} + {feet:n} × {holding.AnchorShear:A_shear}", capacity, "kN", Clause);

        var needed = force <= anchors
            ? 0
            : friction > 0 ? holding.Kentledge.Kn + ((((force - anchors) / friction) + up - weight) / (OnWeight * feet)) : double.PositiveInfinity;
        return new Balance(demand, Math.Max(capacity, Nothing), needed);
    }

    /// <summary>μ, over γ_f,Rd in limit state. Where self-weight makes thrust, its lower factor sets what is needed for 2.0 overall.</summary>
    private double Grip(Working? working)
    {
        var friction = holding.Friction ?? 0;
        if (friction == 0 || !design.IsLimitState) return friction;
        var pushing = analysis.HasThrust ? ActionKind.SelfWeight : ActionKind.Wind;
        var factor = Friction.RestraintFactor(holding.FrictionFactor, Pas8812.PartialFactors(pushing, Situation.SetA).Unfavourable, OnWeight, working);
        working?.Add("Design coefficient of friction", "μ_d", $"{friction:μ} / {factor:γ_f,Rd}", friction / factor, "", "PAS 8812 4.9.2");
        return friction / factor;
    }

    private double Safety(double permissible) => design.IsLimitState ? 1 : permissible;

    private string Lower(int bearing) => bearings[bearing].Name.ToLowerInvariant();

    private string SideName(int side) => Lower(side * bearings.Count / 2).Split(',')[0];

    /// <param name="reach">What 1 kN at every support adds to the resistance: a count, or a sum of lever arms.</param>
    private Balance Hold(double upsetting, double resisting, double reach, string symbol, string unit, Working? working)
    {
        var capacity = resisting + (reach * ((OnWeight * (holding.Weight + holding.Kentledge)) + holding.AnchorUplift).Kn);
        if (working is not null) Record(working, Working.Term(symbol + "_stb", resisting), Working.Term(unit == "kN" ? "n" : "Σa", reach));
        return new Balance(upsetting, Math.Max(capacity, Nothing), holding.Kentledge.Kn + ((upsetting - capacity) / (OnWeight * reach)));

        void Record(Working steps, object loads, object arms) => steps.Add(
            "Resistance, with the supports' weight, kentledge and anchors", symbol + "_r",
            $"{loads} + {arms} × ({OnWeight:γ_G} × ({holding.Weight:W_support} + {holding.Kentledge:K}) + {holding.AnchorUplift:A_pull})",
            capacity, unit, Clause);
    }

    /// <summary>The factored sums of the loads that upset, whose effect is positive, and of those that resist.</summary>
    /// <param name="forFriction">No load that gives friction is factored up, whatever it does to the sliding force (PAS 8812 4.9.2).</param>
    private (double Upsetting, double Resisting) Split(
        Arrangement trial, double safety, Func<Response, double> effect, (string What, string Symbol, string Unit) names,
        Working? working, bool forFriction = false)
    {
        var (upsetting, resisting) = (0.0, 0.0);
        List<FormattableString>[]? parts = working is null ? null : [[], []];
        for (var i = 0; i < trial.Terms.Count; i++)
        {
            var term = trial.Terms[i];
            var (value, size) = (Math.Sign(term.Factor) * effect(term.Response), Math.Abs(term.Factor));
            var factor = value > 0 ? Safety(safety) * size : forFriction ? Math.Min(size, i == 0 ? OnWeight : 1) : size;
            if (value > 0) upsetting += factor * value;
            else resisting -= factor * value;
            if (working is null || Math.Abs(value) < 1e-9) continue;
            var symbol = $"{names.Symbol}_{term.Load.Symbol}";
            working.Given($"{names.What}: {(value > 0 ? "caused" : "resisted")} by {term.Load.Name}", symbol, Math.Abs(value), names.Unit, "frame analysis");
            parts![value > 0 ? 0 : 1].Add($"{factor} × {Working.Term(symbol, Math.Abs(value))}");
        }

        if (working is null) return (upsetting, resisting);
        var (what, letter, unit) = names;
        working.Add($"{what} in {trial.Case}, {trial.Where()}", letter + "_dst",
            Working.Join(" + ", parts![0].DefaultIfEmpty<FormattableString>($"0")), upsetting, unit, Clause);
        working.Add("Resisted by the loads", letter + "_stb", Working.Join(" + ", parts[1].DefaultIfEmpty<FormattableString>($"0")), resisting, unit, Clause);
        return (upsetting, resisting);
    }
}
