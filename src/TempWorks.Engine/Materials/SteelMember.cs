using TempWorks.Engine.Checks;

namespace TempWorks.Engine.Materials;

/// <summary>A steel hoarding post: γ_m = 1.1 in limit state (TWf2012:01 4.6.3(a)), and else a factor of 2.0 on failure (4.6.2(a)).</summary>
internal sealed record SteelMember(HollowSection Section, SteelGrade Grade, bool IsLimitState) : IMember
{
    public bool IsRated => false;

    public IMember Turned => this;

    public Problem? Doubt => null;

    public IEnumerable<string> Assumptions => IsLimitState
        ? Section.Assumptions
        : Section.Assumptions.Append("The permissible load on steel is its resistance to BS EN 1993-1-1 over 2.0 (TWf2012:01 4.6.2(a)), in place of the stresses of BS 5975.");

    private double Factor => IsLimitState ? 1.1 : 2;

    public Moment Bending(LoadDuration duration, Working? working) => Section.Bending(Grade, Factor, working);

    public Force Shear(LoadDuration duration, Working? working) => Section.Shear(Grade, Factor, working);
}
