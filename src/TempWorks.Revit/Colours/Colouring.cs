using TempWorks.Model.Results;
using TempWorks.Revit.Documents;
using TempWorks.Revit.Writing;

namespace TempWorks.Revit.Colours;

/// <summary>
/// Colours views by band. Filters do it wherever they can. An element override stands in where a template controls
/// the filters, a filter of the user's would win, or the element's parameter could not be written.
/// </summary>
internal sealed class Colouring(Document document, Access access, Warnings warnings)
{
    private readonly BandColours colours = new(document);
    private readonly BandFilters filters = new(document);
    private readonly List<View> views = document.All<View>();

    /// <summary>The views that we have coloured. Each one's mark lists the elements that it overrides.</summary>
    private IEnumerable<View> Coloured =>
        views.Where(view => view is not ViewSchedule && !view.IsTemplate && Store.Mark.Read(view) is not null && view.AreGraphicsOverridesAllowed());

    /// <summary>Colours the active view, and brings every view coloured before up to date.</summary>
    public void Apply(View? active, IReadOnlyList<Target> targets)
    {
        if (active is not null && (active is ViewSchedule || !active.AreGraphicsOverridesAllowed()))
        {
            warnings.Add($"The view {active.Name} takes no colours. Open a plan or 3D view and check again to see them.");
            active = null;
        }

        if (!targets.Any(target => target.Result is not null)) active = null;
        List<View> wanted = [.. Coloured.Where(view => view.Id != active?.Id), .. active is null ? [] : new[] { active }];
        foreach (var view in wanted.Where(view => CanChange(view, "brought up to date, and may be wrong")))
        {
            if (!BandFilters.TemplateControls(view) && view.Id == active?.Id)
            {
                filters.Ensure(access);
                filters.AddTo(view, colours);
            }

            Override(view, targets);
        }
    }

    /// <summary>Takes our filters and colours off every view.</summary>
    /// <param name="withResults">The elements that may have been copied along with an override of ours.</param>
    /// <returns>How many views were cleared.</returns>
    public int Clear(IReadOnlyList<Element> withResults)
    {
        var cleared = Coloured.Where(view => CanChange(view, "cleared")).ToList();
        foreach (var view in cleared)
        {
            foreach (var element in Overridden(view).Concat(withResults)) Paint(view, element, null);
            foreach (var filter in filters.Elements.Where(filter => !BandFilters.TemplateControls(view) && view.IsFilterApplied(filter.Id)))
                view.RemoveFilter(filter.Id);
            Store.Mark.Erase(view);
        }

        // A filter that the user has put on a template or view of their own is theirs now.
        var inUse = new HashSet<ElementId>(views.Where(view => view is not ViewSchedule && view.AreGraphicsOverridesAllowed())
            .SelectMany(view => view.GetFilters()));
        List<ElementId> spare = [.. filters.Elements.Where(filter => !inUse.Contains(filter.Id) && access.Obstacle(filter) is null).Select(filter => filter.Id)];
        if (spare.Count > 0) document.Delete(spare);
        return cleared.Count;
    }

    private void Override(View view, IReadOnlyList<Target> targets)
    {
        var (filtersGovern, overridden) = (filters.Govern(view), new SortedSet<string>(StringComparer.Ordinal));
        var known = new HashSet<ElementId>(targets.Select(target => target.Element.Id));
        foreach (var element in Overridden(view).Where(element => !known.Contains(element.Id))) Paint(view, element, null);
        foreach (var target in targets)
        {
            // What should hold no result and could not be cleared is greyed, or a filter would show its old band.
            var band = target.Result?.Band ?? (target.HasResults ? Band.NotChecked : null);
            var needed = band is { } some && !(filtersGovern && filters.Catch(target.Element, some)) ? band : null;
            if (!Paint(view, target.Element, needed))
            {
                if (band is not null)
                    warnings.Add($"In {view.Name} your own override hides the result's colour, and was left as it is. Reset it to see the colour.", target.Element);
            }
            else if (needed is not null)
            {
                overridden.Add(target.Element.UniqueId);
            }
        }

        Store.Mark.Write(view, string.Join("\n", overridden));
    }

    /// <returns>False when the user has given the element a colour or pattern of their own.</returns>
    private bool Paint(View view, Element element, Band? band)
    {
        var settings = view.GetElementOverrides(element.Id);
        var held = BandColours.BandOf(settings);
        if (held is null && BandColours.Fills(settings)) return false;
        if (held != band) view.SetElementOverrides(element.Id, colours.Paint(settings, band));
        return true;
    }

    private IEnumerable<Element> Overridden(View view) =>
        (Store.Mark.Read(view) ?? "").Split('\n').Where(id => id.Length > 0).Select(id => document.GetElement(id)).OfType<Element>();

    private bool CanChange(View view, string what)
    {
        if (access.Obstacle(view) is not { } obstacle) return true;
        warnings.Add($"The colours in {view.Name} were not {what}: the view is {obstacle}.");
        return false;
    }
}
