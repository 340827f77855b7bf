namespace TempWorks.Engine.Checks;

/// <summary>Why something was not checked, and what the user can do about it. Both are whole sentences.</summary>
internal sealed record Problem(string Reason, string Mend)
{
    public override string ToString() => Reason + " " + Mend;
}

/// <summary>
/// Data is missing or the case lies outside the method. <see cref="Check.Run"/> and <see cref="Calculation.Attempt"/>
/// turn it into <see cref="Status.NotChecked"/>, so a formula never has to return a number it cannot stand behind.
/// </summary>
internal sealed class NotCheckedException(Problem problem) : Exception(problem.ToString())
{
    public NotCheckedException(string reason, string mend)
        : this(new Problem(reason, mend))
    {
    }

    public Problem Problem { get; } = problem;
}
