using TempWorks.Engine.Checks;

namespace TempWorks.Engine.Signs;

/// <summary>The strength of a sign's posts, as cantilevers from their foundation (IHE section 4).</summary>
internal sealed class SignPostChecks(SignLoads loads, SignSupport support)
{
    public static readonly CheckKind Bending = new("post.bending", "Post bending", "IHE 1.4.2, 1.4.6");
    public static readonly CheckKind Shear = new("post.shear", "Post shear", "IHE 4.6, 1.4.6");
    public static readonly CheckKind Torsion = new("post.torsion", "Post torsion", "IHE 4.5");
    public static readonly CheckKind Combined = new("post.combined", "Post bending with torsion", "IHE 4.5, 1.4.7");
    public static readonly CheckKind PointLoad = new("post.point_load", "Post under the point load", "IHE 1.16, 1.4.3");
    public static readonly CheckKind Snow = new("post.snow", "Post under dynamic snow", "IHE 1.17");
    public static readonly CheckKind OnSlope = new("post.slope", "Post at the notional ground level of a slope", "IHE 5.21");

    private const double Factor = SignLoads.ActionFactor;

    private ISignPost Post => support.Post.Value;

    private IReadOnlyList<SignAction> Winds => support.Count == 1 ? [loads.Wind, .. loads.Sides] : [loads.Wind];

    private IReadOnlyList<SignAction> All => [.. Winds, loads.PointLoad, .. new[] { loads.Snow }.OfType<SignAction>()];

    public IEnumerable<Check> Run()
    {
        yield return Check.Run(Bending, working =>
        {
            var (moment, shear) = Effects(loads.Wind, support.Cover, working);
            return Outcome.Of(moment, BendingBeside(shear, working), loads.Wind.Name);
        });
        yield return Check.Run(Shear, working => Outcome.Of(DesignShear(support.OnPost(loads.Wind, loads.Face, working), working), Post.Shear(working), loads.Wind.Name));
        if (support.Count == 1)
        {
            yield return Check.Run(Torsion, working => Outcome.Worst(All, action => action.Name, (action, w) => (Torque(action, w), Post.Torsion(w)), working));
            yield return Interaction(Combined, Winds, () => support.Cover);
        }

        yield return Interaction(PointLoad, [loads.PointLoad], () => support.Cover);
        if (loads.Snow is { } snow) yield return Interaction(Snow, [snow], () => support.Cover);
    }

    /// <summary>On a slope the top of the ground is not counted on, so the post is longer under every action.</summary>
    public Check AtNotionalGround(Func<Length> depth) => Interaction(OnSlope, All, depth);

    private static Force DesignShear(Force onPost, Working? working)
    {
        working?.Add("Design shear", "V_d", $"{Factor:γ_F} × {onPost:F_p}", Factor * onPost, "IHE 1.3.4, 1.4.2");
        return Factor * onPost;
    }

    private static Moment Torque(SignAction action, Working? working)
    {
        action.Describe(working);
        var torque = action.Force * action.Offset.Abs();
        working?.Add("Unfactored torque", "T_k", $"{action.Force:F} × {action.Offset.Abs():e}", torque, "IHE 4.5, 1.4.3");
        working?.Add("Design torque", "T_d", $"{Factor:γ_F} × {torque:T_k}", Factor * torque, "IHE 1.3.3");
        return Factor * torque;
    }

    private (Moment Moment, Force Shear) Effects(SignAction action, Length below, Working? working)
    {
        var force = support.OnPost(action, loads.Face, working);
        var moment = force * (action.Height + below);
        working?.Add("Unfactored moment", "M_k", $"{force:F_p} × ({action.Height:z} + {below:h_b})", moment, "IHE 1.4.2");
        working?.Add("Design moment", "M_d", $"{Factor:γ_F} × {moment:M_k}", Factor * moment, "IHE 1.3.4, 1.4.2");
        return (Factor * moment, DesignShear(force, working));
    }

    // A post that is past its shear resistance fails on that, and is left its moment so that both figures can be read.
    private Moment BendingBeside(Force shear, Working? working)
    {
        var (moment, used) = (Post.Bending(working), shear / Post.Shear(null));
        if (used is <= 0.5 or >= 1) return moment;
        var reduced = (1 - Math.Pow((2 * used) - 1, 2)) * moment;
        working?.Add("Moment resistance under high shear", "M_Rd", $"4 × {used:v} × {1 - used:(1 − v)} × {moment:M_Rd}", reduced, "BS EN 1993-1-1 6.2.8");
        return reduced;
    }

    private Check Interaction(CheckKind kind, IReadOnlyList<SignAction> actions, Func<Length> below) =>
        Check.Run(kind, working => Cases.Worst(actions, action => action.Name, "", (action, w) => (Used(action, below(), w), 1), working));

    private double Used(SignAction action, Length below, Working? w)
    {
        var (moment, shear) = Effects(action, below, w);
        var (bending, shearing) = (BendingBeside(shear, w), Post.Shear(w));
        var sum = moment / bending;
        if (support.Count == 1)
        {
            var (torque, torsion) = (Torque(action, w), Post.Torsion(w));
            sum += torque / torsion;
            w?.Add("Bending with torsion", "u", $"{moment:M_d} / {bending:M_Rd} + {torque:T_d} / {torsion:T_Rd}", sum, "", "IHE 1.4.7");
        }
        else
        {
            w?.Add("Bending", "u", $"{moment:M_d} / {bending:M_Rd}", sum, "", "IHE 1.4.6");
        }

        var worst = Math.Max(sum, shear / shearing);
        w?.Add("The worse of that and shear", "u_max", $"max({sum:u}, {shear:V_d} / {shearing:V_Rd})", worst, "", "IHE 4.6");
        return worst;
    }
}
