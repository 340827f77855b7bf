using TempWorks.Engine.Checks;

namespace TempWorks.Engine.Signs;

/// <summary>How far a sign's posts bend and twist in the wind of a one-year return period (IHE 4.7, 1.4.8).</summary>
internal static class SignDeflection
{
    public static readonly CheckKind Bending = new("post.deflection", "Post deflection", "IHE 4.7, 1.4.8");
    public static readonly CheckKind Twist = new("post.twist", "Post twist", "BS EN 12899-1 Table NA.2");

    /// <param name="limit">In mm for each metre of post.</param>
    public static Check OfTop(SignLoads loads, SignSupport support, double limit) => Check.Run(Bending, working =>
    {
        var length = (loads.Face.Top + support.Cover).M;
        var spans = loads.Face.Plates.Select(plate => Span(plate, loads, support.Cover, length)).ToList();

        // A high plate bends the post on its side by more than its share of the moment.
        var wind = loads.Wind with { MomentOffset = SignLoads.MeanOffset(spans.ConvertAll(span => (span.Share * span.Flexibility, span.Offset))) };
        var (force, stiffness) = (OneYear(support.OnPost(wind, loads.Face, working), loads, working), support.Post.Value.BendingStiffness(working));
        working?.Add("Length of the post", "L", $"{loads.Face.Top:H} + {support.Cover:h_b}", length, "m", Bending.Clause);

        var parts = new List<double>();
        foreach (var (part, a, b, flexibility, _) in spans)
        {
            var share = part * force;
            parts.Add(1000 * share.Kn * flexibility / stiffness);
            working?.Add(
                FormattableString.Invariant($"Deflection of the top from plate {parts.Count}, loaded from a to b"), FormattableString.Invariant($"δ_{parts.Count}"),
                $"1000 × {share:F_1yr} × (4 × {length:L} × ({a:a}² + {a:a} × {b:b} + {b:b}²) − ({a:a} + {b:b}) × ({a:a}² + {b:b}²)) / (24 × {stiffness:EI})",
                parts[parts.Count - 1], "mm", Bending.Clause);
        }

        working?.Add("Deflection for each metre", "δ′", $"{parts.Sum():Σδ} / {length:L}", parts.Sum() / length, "mm/m", Bending.Clause);
        working?.Given("Limit on temporary deflection", "δ′_max", limit, "mm/m", "BS EN 12899-1 Table 11");
        return Outcome.Of(parts.Sum() / length, limit, "mm/m", "one-year wind");
    });

    /// <param name="limit">In degrees for each metre of post.</param>
    public static Check OfSinglePost(SignLoads loads, SignSupport support, double limit) => Check.Run(Twist, working =>
        Cases.Worst<SignAction>([loads.Wind, .. loads.Sides], action => "one-year " + action.Name, "°/m", (action, w) =>
        {
            var (force, stiffness) = (OneYear(support.OnPost(action, loads.Face, w), loads, w), support.Post.Value.TorsionStiffness(w));
            var twist = 180 / Math.PI * (force * action.Offset.Abs()).Knm / stiffness;
            w?.Add("Twist for each metre", "θ′", $"180 / π × {force:F_1yr} × {action.Offset.Abs():e} / {stiffness:GJ}", twist, "°/m", "IHE 4.5");
            w?.Given("Limit on temporary twist", "θ′_max", limit, "°/m", "BS EN 12899-1 Table 12");
            return (twist, limit);
        }, working));

    /// <summary>
    /// A plate's share of the wind, spread evenly from its foot, a, to its top, b; or from higher up, to keep a high centroid where it is.
    /// Its flexibility is EI times the deflection of the top under a unit force.
    /// </summary>
    private static (double Share, double A, double B, double Flexibility, Length Offset) Span(Plate plate, SignLoads loads, Length cover, double length)
    {
        var b = (plate.Top + cover).M;
        var a = b - (plate.Height.M * Math.Min(1, 2 * (1 - plate.Rise)));
        var flexibility = ((4 * length * ((a * a) + (a * b) + (b * b))) - ((a + b) * ((a * a) + (b * b)))) / 24;
        return (loads.WindOn(plate) * plate.Whole.Area / loads.Wind.Force, a, b, flexibility, plate.Offset);
    }

    private static Force OneYear(Force force, SignLoads loads, Working? working)
    {
        working?.Add("Force in a one-year wind", "F_1yr", $"{force:F_p} × 0.75² / {loads.Probability:c_prob}²", loads.OneYear * force, "IHE 1.3.5");
        return loads.OneYear * force;
    }
}
