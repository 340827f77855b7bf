using TempWorks.Engine.Checks;
using TempWorks.Engine.Hoardings;

namespace TempWorks.Engine.Foundations;

/// <summary>A post concreted into a hole, by PD 6547 as TWf2012:01 Appendices D and F apply it.</summary>
internal sealed record PlantedPost(Length Width, Length Depth, Ground Ground, bool BesideSlope) : HoardingFoundation
{
    public static readonly CheckKind Overturning = new(OverturningId, "Foundation overturning", "TWf2012:01 4.8.2.1, Appendix D");

    public override IEnumerable<string> Assumptions =>
        [BesideSlope
            ? "Beside a slope the ground is taken one class poorer and the fulcrum at the foot of the post (TWf2012:01 Appendix F). The slope itself is stable."
            : "The ground is level around each post, with no trench or excavation beside it."];

    public override IEnumerable<Check> Checks(IBaseLoad load, DesignBasis basis) => [Check.Run(Overturning, working =>
    {
        if (BesideSlope && Ground == Ground.Poor)
            throw new NotCheckedException("TWf2012:01 Appendix F does not allow a planted post beside a slope in poor ground.", "Move the hoarding back, or use kentledge.");

        var (ground, fulcrum) = BesideSlope ? (Ground - 1, 1.0) : (Ground, GroundResistance.Fulcrum);
        var width = load.ShareOf(Width);
        return basis.Worst(load.HasCrowd, (loadCase, w) =>
        {
            var (moment, shear) = load.At(loadCase, basis, w);
            var demand = basis.StabilityFactor * (moment + (fulcrum * shear * Depth));
            w?.Add(
                "Overturning about the fulcrum", "M_ot", $"{basis.StabilityFactor:FoS} × ({moment:M_0} + {fulcrum} × {shear:Q_0} × {Depth:P})", demand,
                BesideSlope ? "TWf2012:01 equation F1" : "TWf2012:01 equation D2");
            if (width < Width) w?.Given(Figures.Text($"This post's share of holes {Width} wide that run together"), "D", width, "TWf2012:01 D.1");
            return (demand, GroundResistance.Of(ground, width, Depth, "TWf2012:01 equation D1", w));
        }, working);
    })];
}
