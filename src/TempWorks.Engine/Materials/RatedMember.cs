using TempWorks.Engine.Checks;

namespace TempWorks.Engine.Materials;

/// <summary>A proprietary post or rail, by its supplier's safe working capacities (TWf2012:01 5.5).</summary>
/// <param name="OtherAxis">The safe moment about its other axis, which only a gate post needs.</param>
internal sealed record RatedMember(Moment SafeMoment, Force SafeShear, Moment? OtherAxis = null) : IMember
{
    public bool IsRated => true;

    public IMember Turned => OtherAxis is { } other
        ? new RatedMember(other, SafeShear, SafeMoment)
        : throw new NotCheckedException("The post's safe moment about its other axis is not given.", "Add post.other_axis_moment_capacity_knm from the supplier's data.");

    public Problem? Doubt => null;

    public IEnumerable<string> Assumptions => ["Rated capacities are the supplier's safe working values, and the product is used as the supplier intends."];

    public Moment Bending(LoadDuration duration, Working? working)
    {
        working?.Given("Safe working moment, from the supplier", "M_adm", SafeMoment, "TWf2012:01 5.5");
        return SafeMoment;
    }

    public Force Shear(LoadDuration duration, Working? working)
    {
        working?.Given("Safe working shear, from the supplier", "Q_adm", SafeShear, "TWf2012:01 5.5");
        return SafeShear;
    }
}
