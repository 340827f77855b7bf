namespace TempWorks.Presentation;

/// <summary>One entry of a drop-down list.</summary>
internal sealed record Option<T>(T Value, string Name)
{
    public override string ToString() => Name;
}
