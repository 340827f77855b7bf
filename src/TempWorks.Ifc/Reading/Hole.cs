using TempWorks.Engine.Checks;
using TempWorks.Ifc.Geometry;

namespace TempWorks.Ifc.Reading;

/// <summary>An opening in a hoarding, before it is known what it counts as.</summary>
/// <param name="Filler">The door or window in it. A door in a curtain wall has no opening, and is both.</param>
/// <param name="Problem">Why it has no body.</param>
internal sealed record Hole(Product Opening, Product? Filler, List<Solid> Body, Problem? Problem)
{
    public double Foot { get; } = Box.Levels(Solid.FacesOf(Body)).Foot;

    public double Top { get; } = Box.Levels(Solid.FacesOf(Body)).Top;
}
