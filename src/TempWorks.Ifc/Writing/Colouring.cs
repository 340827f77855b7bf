using TempWorks.Engine.Checks;
using TempWorks.Ifc.Geometry;
using TempWorks.Ifc.Shapes;
using TempWorks.Ifc.Step;
using TempWorks.Model.Results;

namespace TempWorks.Ifc.Writing;

/// <summary>
/// Gives products the colour of their band. A colour belongs to an item of geometry, so wherever a product shares its
/// geometry, the entities on the way down to each item are copied and the copy is coloured. Points and faces are never copied.
/// </summary>
internal sealed class Colouring(StepFile file, StepEditor editor, bool isIfc2X3)
{
    private const string StylePrefix = "TempWorks: ";
    private const int DeepestNesting = 128;

    private readonly Referrers referrers = new(file);
    private readonly Dictionary<Band, string> styles = [];
    private readonly List<(string Item, Band Band)> painted = [];
    private readonly Effort effort = new();

    public static bool IsOurs(Entity style) => style[0].Text?.StartsWith(StylePrefix, StringComparison.Ordinal) == true;

    /// <summary>Call <see cref="Finish"/> after the last.</summary>
    public void Colour(Entity product, Band band)
    {
        List<Entity> bodies;
        try
        {
            bodies = ShapeReader.BodiesOf(product);
            if (bodies.Count == 0 || !bodies.TrueForAll(body => CanFollow(body, new Effort(), 0))) return;
        }
        catch (NotCheckedException)
        {
            // It could not be read either, and its properties say so.
            return;
        }

        var shape = product[6].Entity;
        var isShared = IsShared(shape);
        var own = Changed(shape, isShared,
            [.. shape[2].Items.Where(item => bodies.Contains(item.Entity)).Select(item => (item, Representation(item.Entity, isShared, band)))]);
        Changed(product, false, [(product[6], own)]);
    }

    /// <summary>Styles are numbered after every copy, so that checking a checked file gives the same bytes again.</summary>
    public void Finish()
    {
        foreach (var (item, band) in painted) Paint(item, band);
    }

    public void Paint(string item, Band band)
    {
        if (!styles.TryGetValue(band, out var style))
        {
            var (red, green, blue) = band.Colour;
            var colour = editor.Add($"IFCCOLOURRGB($,{StepText.Real(red / 255.0)},{StepText.Real(green / 255.0)},{StepText.Real(blue / 255.0)})");
            var rendering = editor.Add($"IFCSURFACESTYLERENDERING({colour},0.,$,$,$,$,$,$,.NOTDEFINED.)");
            style = editor.Add($"IFCSURFACESTYLE({StepText.Quote(StylePrefix + band.Label)},.BOTH.,({rendering}))");
            styles[band] = style = isIfc2X3 ? editor.Add($"IFCPRESENTATIONSTYLEASSIGNMENT(({style}))") : style;
        }

        editor.Add($"IFCSTYLEDITEM({item},({style}),$)");
    }

    /// <summary>Tries the whole way down first, so that nothing is left half changed.</summary>
    private bool CanFollow(Entity shape, Effort own, int depth) => depth < DeepestNesting && shape[3].Entities.TrueForAll(item =>
    {
        own.Spend(10 * Effort.PerFace);
        effort.Spend(10);
        return item.Attributes.Items.Count > 0 && (item.Type != "IFCMAPPEDITEM" || CanFollow(item[0].Entity[1].Entity, own, depth + 1));
    });

    private string Representation(Entity shape, bool isShared, Band band)
    {
        isShared |= IsShared(shape);
        return Changed(shape, isShared, [.. shape[3].Items.Select(item => (item, Item(item.Entity, isShared, band)))]);
    }

    private string Item(Entity item, bool isShared, Band band)
    {
        isShared |= IsShared(item);
        (Value, string)[] changes = [];
        if (item.Type == "IFCMAPPEDITEM")
        {
            var map = item[0].Entity;
            var isMapShared = isShared || IsShared(map);
            changes = [(item[0], Changed(map, isMapShared, [(map[1], Representation(map[1].Entity, isMapShared, band))]))];
        }

        var own = Changed(item, isShared, changes);
        if (item.Type != "IFCMAPPEDITEM") painted.Add((own, band));

        // An item may have only one style, and some viewers prefer that of a mapped item to those within it.
        foreach (var old in isShared ? [] : referrers.Of(item).Where(IsLooseStyle)) editor.Remove(old);
        return own;
    }

    /// <summary>The reference to an entity with some of its own references changed: a copy if it is shared, and else itself.</summary>
    private string Changed(Entity entity, bool isShared, (Value Old, string New)[] changes)
    {
        if (isShared) return editor.Add(entity.Rewritten(changes));
        if (Array.Exists(changes, change => change.Old.Entity.Reference != change.New)) editor.Replace(entity, entity.Rewritten(changes));
        return entity.Reference;
    }

    private bool IsLooseStyle(Entity entity) => entity.Type == "IFCSTYLEDITEM" && !referrers.Of(entity).Any();

    // A colour map counts as a user: it would outrank our style, and a copy of its face set is free of it.
    private bool IsShared(Entity entity) => referrers.Of(entity)
        .Where(user => !IsLooseStyle(user) && user.Type != "IFCSHAPEASPECT" && !user.Type.StartsWith("IFCPRESENTATIONLAYER", StringComparison.Ordinal))
            .Skip(1).Any();
}
