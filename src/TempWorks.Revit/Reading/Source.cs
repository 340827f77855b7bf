using TempWorks.Engine.Checks;
using TempWorks.Model.Geometry;
using TempWorks.Revit.Documents;

namespace TempWorks.Revit.Reading;

/// <summary>The project, or one placing of a linked model, in one phase.</summary>
internal sealed class Source
{
    private static readonly Problem OtherPhase = new("It does not stand in the phase that was last checked.", "Check again in its own phase.");
    private static readonly Problem OtherOption = new("It is in a design option that was not checked.",
        "Make its option the active or primary one, and check again.");

    private readonly Transform? placing;
    private readonly Phase phase;
    private readonly DesignOption? activeOption;
    private readonly Lazy<List<Level>> levels;

    public Source(Document document, Phase phase, RevitLinkInstance? link = null)
    {
        (Document, this.phase, Link, placing) = (document, phase, link, link?.GetTotalTransform());
        activeOption = link is null && DesignOption.GetActiveDesignOptionId(document) is var id && id.IsSet() ? document.GetElement(id) as DesignOption : null;
        levels = new(() => [.. document.All<Level>().OrderBy(level => level.ProjectElevation)]);
    }

    public Document Document { get; }

    /// <summary>Null for the project itself.</summary>
    public RevitLinkInstance? Link { get; }

    /// <summary>From the lowest up.</summary>
    public IReadOnlyList<Level> Levels => levels.Value;

    public bool IsMirrored => placing is { HasReflection: true };

    /// <summary>The project, then each loaded link that stands in the phase.</summary>
    public static List<Source> All(Document project, Phase phase, Warnings warnings)
    {
        List<Source> sources = [new(project, phase)];
        foreach (var link in project.All<RevitLinkInstance>().Where(link => sources[0].Absence(link) is null).OrderBy(link => link.Id.Value))
        {
            if (link.GetLinkDocument() is not { } linked)
            {
                warnings.Add($"The link {link.Name} is not loaded, so anything in it was not checked. Reload it in Manage Links.");
                continue;
            }

            if (linked.All<RevitLinkInstance>().Count > 0)
                warnings.Add($"Models linked inside {linked.Title} are not read. Link any that hold temporary works into this project.");
            var map = (project.GetElement(link.GetTypeId()) as RevitLinkType)?.GetPhaseMap();
            var mapped = map is not null && map.TryGetValue(phase.Id, out var id) ? linked.GetElement(id) as Phase : null;
            var own = mapped ?? linked.PhaseList().Last();
            if (mapped is null) warnings.Add($"{linked.Title} has no phase mapped to {phase.Name}, so it was read in {own.Name}. Set the link's Phase Mapping.");
            sources.Add(new Source(linked, own, link));
        }

        return sources;
    }

    /// <summary>One file may be linked several times, so the link's own id comes first.</summary>
    public string IdOf(Element element) => Link is null ? element.UniqueId : Link.UniqueId + "/" + element.UniqueId;

    /// <summary>The unique id, in the project, of the element with one of our ids or of the link that it is in.</summary>
    public static string InProject(string id) => id.Split('/')[0];

    /// <summary>In metres, in the project's coordinates.</summary>
    public Point3 Place(XYZ point) => Feet.ToMetres(placing is null ? point : placing.OfPoint(point));

    /// <summary>A direction, in the project's coordinates.</summary>
    public Point3 Turn(XYZ vector) => (placing is null ? vector : placing.OfVector(vector)) is var turned ? new(turned.X, turned.Y, turned.Z) : default;

    public double LevelOf(Level level) => Place(new XYZ(0, 0, level.ProjectElevation)).Z;

    /// <summary>The shared families nested in an element, at any depth.</summary>
    public IEnumerable<Element> Descendants(Element element) => element is FamilyInstance instance
        ? instance.GetSubComponentIds().Select(id => Document.GetElement(id)).OfType<Element>().SelectMany(child => Descendants(child).Prepend(child))
        : [];

    /// <summary>Why an element is no part of this check; null when it is. What is built and demolished in the phase stands in it.</summary>
    public Problem? Absence(Element element)
    {
        if (element.DesignOption is { } option && !IsChosen(option)) return OtherOption;
        return element.HasPhases() && element.GetPhaseStatus(phase.Id) is ElementOnPhaseStatus.Past or ElementOnPhaseStatus.Future ? OtherPhase : null;
    }

    /// <summary>One option of each set: the active one in its own set, and the primary in the others.</summary>
    private bool IsChosen(DesignOption option) =>
        activeOption is not null && activeOption.IdOf(BuiltInParameter.OPTION_SET_ID) == option.IdOf(BuiltInParameter.OPTION_SET_ID) ? option.Id == activeOption.Id
            : option.IsPrimary;
}
