using System.Globalization;
using TempWorks.Engine.Checks;
using TempWorks.Engine.Materials;

namespace TempWorks.Engine.Hoardings;

/// <summary>Rails at equal centres, the outer two flush with the top and the foot of the face.</summary>
/// <param name="Breadth">The rail's vertical size.</param>
internal sealed record Rails(int Count, Length Breadth)
{
    public Length Spacing(Length height, Working? working = null)
    {
        if (Count < 2) throw new NotCheckedException("The face needs at least two rails to span between.", "Set rails.count to 2 or more.");
        if (height < Breadth * Count)
            throw new NotCheckedException(Figures.Text($"{Count} rails do not fit in a height of {height}."), "Check the hoarding's height and rails.count.");
        var spacing = (height - Breadth) / (Count - 1);
        working?.Add("Rail spacing", "s", $"({height:h} − {Breadth:b_rail}) / ({Count:n} − 1)", spacing, "TWf2012:01 E.5.3");
        return spacing;
    }
}

/// <summary>The most loaded rail, simply supported between posts, with the whole line load on it (TWf2012:01 E.5.3).</summary>
internal static class RailChecks
{
    public static readonly CheckKind Bending = new("rail.bending", "Rail bending", Clause);
    public static readonly CheckKind Shear = new("rail.shear", "Rail shear", Clause);

    private const string Clause = "TWf2012:01 E.5.3";
    private const double Continuity = 1.1;

    public static Check[] Run(BayLoad bay, Known<Rails> rails, Known<IMember> rail, DesignBasis basis) =>
    [
        Check.Run(Bending, working =>
        {
            var loading = basis.For(rail.Value);
            return loading.Worst(bay.HasCrowd, (loadCase, w) => (Span(bay, rails.Value, loadCase, loading, w).Moment(w), rail.Value.Bending(loadCase.Duration, w)), working);
        }),
        Check.Run(Shear, working =>
        {
            var loading = basis.For(rail.Value);
            return loading.Worst(bay.HasCrowd, (loadCase, w) => (Span(bay, rails.Value, loadCase, loading, w).Shear(w), rail.Value.Shear(loadCase.Duration, w)), working);
        }),
    ];

    private static SimpleSpan Span(BayLoad bay, Rails rails, LoadCase loadCase, DesignBasis basis, Working? working)
    {
        var steps = new (Length, LineLoad)[bay.Strips.Count];
        for (var i = 0; i < steps.Length; i++)
        {
            var (length, load, _) = bay.Strips[i];
            var spacing = rails.Spacing(load.Height, working);
            var onRail = (Continuity * load.PressureIn(loadCase) * spacing) + load.LineIn(loadCase);
            steps[i] = (length, onRail);
            if (working is null) continue;

            var suffix = "_" + (i + 1).ToString(CultureInfo.InvariantCulture);
            load.Explain(loadCase, basis, suffix, working);
            FormattableString wind = $"{Continuity:k_rail} × {Working.Term("p" + suffix, load.PressureIn(loadCase))} × {spacing:s}";
            var formula = wind;
            if (loadCase.Line != 0) formula = $"{wind} + {Working.Term("f" + suffix, load.LineIn(loadCase))}";
            working.Add(Figures.Text($"Load on the rail over {length}"), "w" + suffix, formula, onRail, Clause);
        }

        return new SimpleSpan(steps, bay.Span);
    }
}
