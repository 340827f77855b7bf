using TempWorks.Engine.Checks;

namespace TempWorks.Engine.Materials;

/// <summary>How long the shortest load of a combination lasts, which sets the strength of timber in limit state.</summary>
internal enum LoadDuration
{
    Instantaneous,
    ShortTerm,
}

/// <summary>A post or a rail, with capacities by one design method.</summary>
internal interface IMember
{
    /// <summary>Whether the capacities are safe working values, which meet unfactored loads in either method.</summary>
    bool IsRated { get; }

    /// <summary>The same member bent about its other axis.</summary>
    IMember Turned { get; }

    /// <summary>A limit of the method that the member breaks, so that it can fail but cannot pass.</summary>
    Problem? Doubt { get; }

    IEnumerable<string> Assumptions { get; }

    Moment Bending(LoadDuration duration, Working? working);

    Force Shear(LoadDuration duration, Working? working);
}
