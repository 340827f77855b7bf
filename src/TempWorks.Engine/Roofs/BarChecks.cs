using TempWorks.Engine.Checks;

namespace TempWorks.Engine.Roofs;

/// <summary>The ties, tubes and couplers of the frame.</summary>
internal static class BarChecks
{
    public static readonly CheckKind Tie = new("tie.tension", "Eaves tie", "NASC TG9 6.1");
    public static readonly CheckKind Standard = new("scaffold.standard", "Standards, with wind between lifts", "NASC TG9 6.2, B.6");
    public static readonly CheckKind Splice = new("scaffold.splice", "Joints in standards, in tension", "NASC TG9 6.2");
    public static readonly CheckKind Head = new("scaffold.head", "Joints between standards and truss", "NASC TG9 6.1");
    public static readonly CheckKind Brace = new("scaffold.brace", "Diagonals and transoms", "NASC TG9 6.1, B.6");
    public static readonly CheckKind Knee = new("scaffold.knee", "Knee braces", "NASC TG9 6.1, B.6");
    public static readonly CheckKind Coupler = new("scaffold.coupler", "Couplers of braces, transoms and knees", "NASC TG9 6.1");
    public static readonly CheckKind BuildingTie = new("scaffold.tie", "Ties to the building", "NASC TG9 6.1");

    private delegate (double Demand, double Capacity) Rule(Arrangement trial, Bar bar, double tension, Working? working);

    public static IEnumerable<Check> Run(RoofAnalysis analysis)
    {
        if (analysis.Design.Support.Tie is { } tie) return Each(analysis, Tie, _ => true, Rated(tie.SafeLoad, pullOnly: true));
        if (analysis.Design.Support.Scaffold?.Strength is not { } strength) return [];

        static bool IsStandard(Bar bar) => bar.Role is BarRole.OuterStandard or BarRole.InnerStandard;
        var lengths = analysis.Line.Frame.Elements.Select(element => Length.Metres(element.LengthM)).ToArray();
        var struts = Array.ConvertAll(lengths, length => Tube.SafeStrut(length));
        (double, double) Strut(Arrangement trial, Bar bar, double tension, Working? working) =>
            (Math.Abs(tension), (tension >= 0 ? InTension(working) : working is null ? struts[bar.Member] : Tube.SafeStrut(lengths[bar.Member], working)).Kn);

        return
        [
            .. Each(analysis, Standard, IsStandard,
                (trial, bar, tension, working) => Upright(trial, bar, tension, lengths[bar.Member], strength.EffectiveLength.Value, working)),
            .. Each(analysis, Splice, IsStandard, Rated(strength.Splice, pullOnly: true)),
            .. Each(analysis, Head, bar => bar.IsHead, Rated(strength.Head)),
            .. Each(analysis, Brace, bar => bar.Role == BarRole.Brace, Strut),
            .. Each(analysis, Knee, bar => bar.Role == BarRole.Knee, Strut),
            .. Each(analysis, Coupler, bar => bar.Role is BarRole.Brace or BarRole.Knee, Rated(strength.Coupler)),
            .. Each(analysis, BuildingTie, bar => bar.Role == BarRole.BuildingTie, Rated(strength.Tie)),
        ];
    }

    /// <summary>One check over all the bars of a kind, or none where the frame has none.</summary>
    private static Check[] Each(RoofAnalysis analysis, CheckKind kind, Func<Bar, bool> takes, Rule rule)
    {
        var bars = analysis.Line.Bars.Where(takes).ToList();
        if (bars.Count == 0) return [];
        var pairs = analysis.Service.SelectMany(_ => bars, (trial, bar) => (Trial: trial, Bar: bar));
        return [Search.Worst(kind, "kN", () => pairs, pair => pair.Trial.Case, (pair, working) =>
        {
            var first = pair.Trial.Explain(Effect.Tension, pair.Bar.Member, working is null ? "" : "Tension in " + pair.Bar.Name, "N", "kN", working);
            var amplification = analysis.Amplification(working);
            working?.Add("Tension, second order", "N_2", $"{amplification:k_amp} × {first:N}", amplification * first, "kN", kind.Clause);
            return rule(pair.Trial, pair.Bar, amplification * first, working);
        })];
    }

    private static Rule Rated(Known<Force> safe, bool pullOnly = false) => (_, _, tension, working) =>
    {
        working?.Given("Safe load", "N_adm", safe.Value);
        return (pullOnly ? Math.Max(0, tension) : Math.Abs(tension), safe.Value.Kn);
    };

    private static Force InTension(Working? working)
    {
        working?.Given("Safe tension in the tube", "N_adm", Tube.SafeTension, "NASC TG9 6.3");
        return Tube.SafeTension;
    }

    /// <summary>An outer standard also spans one lift under the wind. A straight line joins the two capacities, written as a force.</summary>
    private static (double, double) Upright(Arrangement trial, Bar bar, double tension, Length lift, Length effective, Working? working)
    {
        var safe = tension >= 0 ? InTension(working) : Tube.SafeStrut(Length.Max(effective, lift), working);
        var wind = LineLoad.KilonewtonsPerMetre(bar.Role == BarRole.OuterStandard ? trial.Total[Effect.OnStandard, bar.Side] : 0);
        var moment = wind * (lift * lift) / 8;
        var demand = Math.Abs(tension) + (moment / Tube.SafeMoment * safe.Kn);
        working?.Add("Moment from wind between lifts", "M", $"{wind:w} × {lift:l}² / 8", moment, "statics");
        working?.Add(
            "Equivalent axial force", "N_eq", $"abs({tension:N_2}) + {moment:M} / {Tube.SafeMoment:M_adm} × {safe:N_adm}", demand, "kN", Standard.Clause);
        return (demand, safe.Kn);
    }
}
