namespace TempWorks.Engine.Checks;

/// <summary>An input, or the reason why there is none. Only the checks that read a missing one go unchecked.</summary>
internal sealed class Known<T>
{
    private readonly T? value;

    public Known(Func<T> find)
    {
        try
        {
            value = find();
        }
        catch (NotCheckedException refusal)
        {
            Problem = refusal.Problem;
        }
    }

    public Problem? Problem { get; }

    public T Value => Problem is null ? value! : throw new NotCheckedException(Problem);

    public T? OrDefault => value;

    public static implicit operator Known<T>(T value) => new(() => value);
}
