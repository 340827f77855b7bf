using TempWorks.Engine.Checks;

namespace TempWorks.Engine.Signs;

internal static class Cases
{
    /// <summary><see cref="Outcome.Worst"/> for a unit that has no quantity, such as a bare ratio.</summary>
    public static Outcome Worst<TCase>(
        IReadOnlyList<TCase> cases, Func<TCase, string> name, string unit, Func<TCase, Working?, (double Demand, double Capacity)> evaluate, Working? working)
    {
        (Length, Length) Carried(TCase each, Working? w)
        {
            var (demand, capacity) = evaluate(each, w);
            return (Length.Metres(demand), Length.Metres(capacity));
        }

        return Outcome.Worst(cases, name, Carried, working) with { Unit = unit };
    }
}
