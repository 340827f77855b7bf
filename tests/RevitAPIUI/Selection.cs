using Autodesk.Revit.DB;
using StandIn;

namespace Autodesk.Revit.UI.Selection;

public class Selection
{
    private List<ElementId> ids = [];

    internal Selection() { }

    public ICollection<ElementId> GetElementIds() => [.. ids];

    public void SetElementIds(ICollection<ElementId> elementIds)
    {
        Host.RequireContext();
        ids = [.. elementIds];
    }
}
