using TempWorks.Model.Json;
using TempWorks.Model.Results;
using TempWorks.Model.Sites;

namespace TempWorks.Cli;

/// <summary>A site read from a file.</summary>
/// <param name="WriteBack">Writes the results into a copy of the file in a folder, where its format can hold them, and names what it wrote.</param>
internal sealed record Source(SiteModel Model, Func<SiteResults, string, IEnumerable<string>> WriteBack)
{
    public static Source Open(string path, string? briefPath, Terminal terminal)
    {
        var model = ModelFile.Load(path, terminal.Warn);
        if (briefPath is not null) model = model.Under(ModelFile.Load(briefPath, terminal.Warn));
        if (!model.Elements.Any()) throw new InputException($"{path} holds no hoardings, signs or roofs. If it is a brief, give it with --brief beside the model.");
        return new Source(model, (_, _) => []);
    }
}
