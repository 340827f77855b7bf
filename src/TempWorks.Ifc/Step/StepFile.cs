using System.Runtime.InteropServices;
using TempWorks.Model.Json;

namespace TempWorks.Ifc.Step;

/// <summary>The entities of a STEP file. Once it is open, every reference leads somewhere and none leads back to itself.</summary>
internal sealed class StepFile
{
    private readonly StepScanner scan;
    private readonly Dictionary<int, int> indexOf;
    private readonly Entity?[] entities;
    private readonly int[] targets;

    /// <param name="source">What to call the text in messages.</param>
    /// <exception cref="InputException">The text is not a whole STEP file.</exception>
    public StepFile(byte[] text, string source)
    {
        (Text, Source) = (text, source);
        scan = new StepScanner(text, source);
        scan.Scan();
        entities = new Entity?[Count];
        indexOf = new Dictionary<int, int>(Count);
        for (var i = 0; i < Count; i++)
        {
            if (!indexOf.TryAdd(scan.Ids[i], i)) throw Damage(this[i], "has the number of an earlier entity");
        }

        targets = Resolve();
        RefuseCircles();
    }

    public byte[] Text { get; }

    public string Source { get; }

    public string Schema => scan.Schema;

    public int EndOfData => scan.EndOfData;

    public int Count => scan.Ids.Count;

    public IEnumerable<string> Types => scan.ByType.Keys;

    /// <summary>By its place in the file, counting from 0.</summary>
    public Entity this[int index] =>
        entities[index] ??= new Entity(this, index, scan.Ids[index], scan.Types[index],
            scan.Offsets[3 * index], scan.Offsets[(3 * index) + 1], scan.Offsets[(3 * index) + 2]);

    public Entity ById(int id) => this[indexOf[id]];

    public int IdAt(int index) => scan.Ids[index];

    public string TypeAt(int index) => scan.Types[index];

    /// <summary>The places of the entities that one refers to.</summary>
    public ReadOnlySpan<int> TargetsAt(int index) => targets.AsSpan(scan.FirstReference[index], scan.FirstReference[index + 1] - scan.FirstReference[index]);

    /// <summary>Entities of exactly this type, which is given in capitals.</summary>
    public List<Entity> All(string type)
    {
        var found = new List<Entity>();
        foreach (var index in scan.ByType.GetValueOrDefault(type) ?? []) found.Add(this[index]);
        return found;
    }

    public InputException Damage(Entity entity, string what) => StepScanner.Damage(Text, Source, entity.Start, $"{entity} {what}");

    private int[] Resolve()
    {
        var ids = CollectionsMarshal.AsSpan(scan.References);
        var found = new int[ids.Length];
        for (var i = 0; i < ids.Length; i++)
        {
            if (!indexOf.TryGetValue(ids[i], out found[i])) throw Dangling(i);
        }

        return found;
    }

    private InputException Dangling(int reference) => Damage(
        this[scan.FirstReference.FindLastIndex(first => first <= reference)],
            FormattableString.Invariant($"refers to #{scan.References[reference]}, which is not in the file"));

    // Depth first, with a stack of its own, since a chain may be as long as the file.
    private void RefuseCircles()
    {
        var first = scan.FirstReference.ToArray();
        var (next, stack, isOpen) = ((int[])first.Clone(), new int[entities.Length], new bool[entities.Length]);
        for (var root = 0; root < stack.Length; root++)
        {
            stack[0] = root;
            for (var top = 0; top >= 0;)
            {
                var at = stack[top];
                isOpen[at] = next[at] < first[at + 1];
                if (!isOpen[at])
                {
                    top--;
                    continue;
                }

                var target = targets[next[at]++];
                if (isOpen[target]) throw Damage(this[target], "refers back to itself: its references are circular");
                stack[++top] = target;
            }
        }
    }
}
