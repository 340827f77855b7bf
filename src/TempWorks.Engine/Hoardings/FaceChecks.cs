using TempWorks.Engine.Checks;
using TempWorks.Engine.Materials;

namespace TempWorks.Engine.Hoardings;

/// <summary>The face between two rails, and the screws that wind from the site side tries to pull out.</summary>
internal static class FaceChecks
{
    public static readonly CheckKind Bending = new("face.bending", "Face bending", "TWf2012:01 4.2.4, E.5.4");
    public static readonly CheckKind FaceFixing = new("fixing.face", "Face to rail screws", FixingClause);
    public static readonly CheckKind RailFixing = new("fixing.rail", "Rail to post screws", FixingClause);

    /// <summary>The robustness load, which acts alone (TWf2012:01 4.2.4).</summary>
    public static readonly Pressure Robustness = Pressure.KilonewtonsPerSquareMetre(1.5);

    private const string FixingClause = "TWf2012:01 5.4, E.5.5";
    private static readonly LoadCase RobustnessCase = new("Robustness", true, 0, 0, 0, 0);

    /// <param name="capacity">The working value in permissible stress, the design value in limit state.</param>
    public static Check Face(BayLoad bay, Known<Rails> rails, Known<LineMoment> capacity, DesignBasis basis) => Check.Run(Bending, working => Outcome.Worst(
        [.. basis.Cases(bay.HasCrowd), RobustnessCase],
        loadCase => loadCase.Name,
        (loadCase, w) =>
        {
            var moment = Greatest(bay.Strips, (load, w) => FaceMoment(load, rails.Value, loadCase, basis, w), w);
            w?.Given(basis.IsLimitState ? "Design moment of the panel" : "Permissible moment of the panel", basis.IsLimitState ? "m_Rd" : "m_adm",
                capacity.Value, "TWf2012:01 4.7.3");
            return (moment, capacity.Value);
        },
        working));

    public static Check FaceScrews(BayLoad bay, Known<Rails> rails, Known<(Screw Screw, Length Spacing)> screws, DesignBasis basis) =>
        Check.Run(FaceFixing, working => Outcome.Worst<LoadCase, LineLoadDimension>(SiteSideCases(bay, basis), loadCase => loadCase.Name, (loadCase, w) =>
        {
            var pull = Greatest(bay.InFull, (load, w) => Pull(load, rails.Value, loadCase, basis, w), w);
            var (screw, spacing) = screws.Value;
            var each = Holding(screw, 1, loadCase, basis, w);
            w?.Add("Capacity of a row of screws", "t_R", $"{Working.Term(basis.IsLimitState ? "F_Rd" : "F_adm", each)} / {spacing:s_screw}", each / spacing, FixingClause);
            return (pull, each / spacing);
        }, working));

    /// <param name="overhang">How far the rails run on past a post of the bay.</param>
    public static Check RailScrews(BayLoad bay, Known<Rails> rails, Known<(Screw Screw, int Count)> screws, DesignBasis basis, Length overhang = default) =>
        Check.Run(RailFixing, working => Outcome.Worst(SiteSideCases(bay, basis), loadCase => loadCase.Name, (loadCase, w) =>
        {
            var pull = EndPull(bay, overhang, rails.Value, loadCase, basis, w);
            return (pull, Holding(screws.Value.Screw, screws.Value.Count, loadCase, basis, w));
        }, working));

    /// <summary>A bolted or clipped rail, such as on a steel post, by the safe tension of the joint at one end of it.</summary>
    public static Check RatedRailJoint(BayLoad bay, Known<Rails> rails, Force safeTension, DesignBasis basis, Length overhang = default) =>
        Check.Run(RailFixing, working => Outcome.Worst(SiteSideCases(bay, basis.Unfactored), loadCase => loadCase.Name, (loadCase, w) =>
        {
            var pull = EndPull(bay, overhang, rails.Value, loadCase, basis.Unfactored, w);
            w?.Given("Safe tension of the joint, from the supplier", "T_adm", safeTension, "TWf2012:01 5.4");
            return (pull, safeTension);
        }, working));

    /// <summary>The greatest of a figure over a bay, with the working of the strip that gives it.</summary>
    public static Quantity<T> Greatest<T>(IReadOnlyList<Strip> strips, Func<FaceLoad, Working?, Quantity<T>> figure, Working? working)
        where T : struct, IDimension
    {
        var (worst, most) = (0, figure(strips[0].Load, null));
        for (var i = 1; i < strips.Count; i++)
        {
            var value = figure(strips[i].Load, null);
            if (!(value <= most)) (worst, most) = (i, value);
        }

        return working is null ? most : figure(strips[worst].Load, working);
    }

    private static List<LoadCase> SiteSideCases(BayLoad bay, DesignBasis basis) => [.. basis.Cases(bay.HasCrowd).Where(loadCase => !loadCase.FromPublicSide)];

    private static LineMoment FaceMoment(FaceLoad load, Rails rails, LoadCase loadCase, DesignBasis basis, Working? working)
    {
        var spacing = rails.Spacing(load.Height, working);
        var robustness = ReferenceEquals(loadCase, RobustnessCase);
        var (pressure, line) = (robustness ? basis.VariableFactor * Robustness : load.PressureIn(loadCase), load.LineIn(loadCase));
        var moment = LineMoment.KilonewtonMetresPerMetre(((pressure * spacing * spacing / 8) + (line * spacing / 4)).Kn);
        if (working is null) return moment;

        if (robustness) working.Add("Robustness load", "p", $"{basis.VariableFactor:γ} × {Robustness:F_face}", pressure, "TWf2012:01 4.2.4");
        else load.Explain(loadCase, basis, "", working);
        FormattableString formula = $"{pressure:p} × {spacing:s}² / 8";
        if (loadCase.Line != 0) formula = $"{formula} + {line:f} × {spacing:s} / 4";
        working.Add("Moment between rails", "m", formula, moment, "TWf2012:01 E.5.4");
        return moment;
    }

    private static LineLoad Pull(FaceLoad load, Rails rails, LoadCase loadCase, DesignBasis basis, Working? working)
    {
        var spacing = rails.Spacing(load.Height, working);
        var pull = (load.PressureIn(loadCase) * spacing) + load.LineIn(loadCase);
        if (working is null) return pull;

        load.Explain(loadCase, basis, "", working);
        FormattableString formula = $"{load.PressureIn(loadCase):p} × {spacing:s}";
        if (loadCase.Line != 0) formula = $"{formula} + {load.LineIn(loadCase):f}";
        working.Add("Pull along a rail", "t", formula, pull, FixingClause);
        return pull;
    }

    private static Force EndPull(BayLoad bay, Length overhang, Rails rails, LoadCase loadCase, DesignBasis basis, Working? working)
    {
        var pull = Greatest(bay.InFull, (load, w) => Pull(load, rails, loadCase, basis, w), working);
        var rail = bay.Span + overhang;
        var force = pull * rail / 2 * (rail / bay.Span);
        if (overhang > Length.Zero) working?.Add("Pull with the overhang", "T", $"{pull:t} × ({bay.Span:L} + {overhang:a})² / 2 / {bay.Span:L}", force, "statics");
        else working?.Add("Pull at the end of a rail", "T", $"{pull:t} × {bay.Span:L} / 2", force, FixingClause);
        return force;
    }

    private static Force Holding(Screw screw, int count, LoadCase loadCase, DesignBasis basis, Working? working) =>
        basis.IsLimitState ? screw.Design(count, loadCase.Duration, working) : screw.Permissible(count, working);
}
