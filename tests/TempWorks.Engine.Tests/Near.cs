using NUnit.Framework.Constraints;

namespace TempWorks.Engine.Tests;

internal static class Near
{
    /// <summary>Equal but for arithmetic noise: for values worked by hand.</summary>
    public static Constraint Exactly(double value) => Is.EqualTo(value).Within(1e-9 + (1e-7 * Math.Abs(value)));

    /// <summary>Equal to a figure that its source has rounded.</summary>
    public static Constraint Printed(double value, double percent = 0.2) => Is.EqualTo(value).Within(percent).Percent;
}
