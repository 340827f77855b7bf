using TempWorks.Engine.Checks;
using TempWorks.Engine.Hoardings;

namespace TempWorks.Engine.Foundations;

/// <summary>
/// A post shoe held down by two rows of anchors (TWf2012:01 4.8.3). The row on the loaded side takes the moment as
/// tension about the other row. Capacities are the supplier's safe values, after edge and spacing reductions.
/// </summary>
/// <param name="Lever">Between the two rows.</param>
internal sealed record BoltedBase(Length Lever, int PublicSideBolts, int SiteSideBolts, Force SafeTension, Force SafeShear, Known<Moment> SafeShoeMoment) : HoardingFoundation
{
    public static readonly CheckKind Overturning = new(OverturningId, "Anchors in tension", "TWf2012:01 4.6.2(b), 4.8.3");
    public static readonly CheckKind Sliding = new("foundation.sliding", "Anchors in shear", "TWf2012:01 4.6.4");
    public static readonly CheckKind Combined = new("foundation.anchors", "Anchors in tension and shear", "TWf2012:01 4.8.3");
    public static readonly CheckKind Shoe = new("foundation.shoe", "Post shoe bending", "TWf2012:01 4.8.3");

    // Safe loads meet unfactored loads in either method, so the factor on stability is needed in both.
    private const double Safety = 1.5;

    public override IEnumerable<string> Assumptions =>
        ["The slab that the base is bolted to is sound and stable; it is not checked. Anchor capacities already allow for edge distance, spacing and prying. Friction is ignored."];

    public override IEnumerable<Check> Checks(IBaseLoad load, DesignBasis basis)
    {
        var loading = basis.Unfactored;
        Check Try<T>(CheckKind kind, Func<LoadCase, (Moment Moment, Force Shear), Working?, (Quantity<T>, Quantity<T>)> evaluate)
            where T : struct, IDimension =>
            Check.Run(kind, working => loading.Worst(load.HasCrowd, (loadCase, w) => evaluate(loadCase, load.At(loadCase, loading, w), w), working));

        return
        [
            Try(Overturning, (loadCase, at, w) => (Tension(loadCase, at.Moment, w), SafeTension)),
            Try(Sliding, (_, at, w) => (Shear(at.Shear, w), SafeShear)),
            Try(Combined, (loadCase, at, w) =>
            {
                var (tension, shear) = (Tension(loadCase, at.Moment, w), Shear(at.Shear, w));
                var equivalent = tension + (SafeTension * (shear / SafeShear));
                w?.Add("Tension, with shear as its share of the capacities", "T_eq",
                    $"{tension:T} + {SafeTension:T_adm} × {shear:V} / {SafeShear:V_adm}", equivalent, Combined.Clause);
                return (equivalent, SafeTension);
            }),
            Try(Shoe, (_, at, w) =>
            {
                w?.Given("Safe moment of the shoe and its plate", "M_adm", SafeShoeMoment.Value, "TWf2012:01 5.5");
                return (at.Moment, SafeShoeMoment.Value);
            }),
        ];
    }

    private Force Tension(LoadCase loadCase, Moment moment, Working? working)
    {
        var bolts = loadCase.FromPublicSide ? PublicSideBolts : SiteSideBolts;
        var tension = Safety * moment / Lever / bolts;
        working?.Add($"Tension in each anchor on the {(loadCase.FromPublicSide ? "public" : "site")} side", "T",
            $"{Safety:FoS} × {moment:M_0} / {Lever:a} / {bolts:n}", tension, Overturning.Clause);
        working?.Given("Safe tension of an anchor", "T_adm", SafeTension, "TWf2012:01 4.8.3");
        return tension;
    }

    private Force Shear(Force total, Working? working)
    {
        var shear = Safety * total / (PublicSideBolts + SiteSideBolts);
        working?.Add("Shear in each anchor", "V", $"{Safety:FoS} × {total:Q_0} / {PublicSideBolts + SiteSideBolts:n_all}", shear, Sliding.Clause);
        working?.Given("Safe shear of an anchor", "V_adm", SafeShear, "TWf2012:01 4.8.3");
        return shear;
    }
}
