namespace Autodesk.Revit.DB.Architecture;

public class Railing : Element
{
    internal Railing() { }

    internal IReadOnlyList<Curve> Curves { get; init; } = [];

    public IList<Curve> GetPath() => [.. Curves];
}

public class RailingType : ElementType
{
    internal RailingType() { }

    public double TopRailHeight { get; internal init; }
}
