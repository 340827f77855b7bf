using Autodesk.Revit.DB;
using Autodesk.Revit.DB.Events;

namespace Autodesk.Revit.ApplicationServices;

public class Application
{
    internal Application() { }

    public string SharedParametersFilename { get; set; } = "";

    public string FamilyTemplatePath { get; internal set; } = "";

    /// <summary>The family documents that are open.</summary>
    internal List<Document> Families { get; } = [];

    /// <summary>What was saved to each family file.</summary>
    internal Dictionary<string, Document> Saved { get; } = [];

    public DefinitionFile? OpenSharedParameterFile()
    {
        BadOperation.Unless(SharedParametersFilename.Length > 0, "No shared parameter file is set.");
        return File.Exists(SharedParametersFilename) ? new DefinitionFile(SharedParametersFilename) : null;
    }

    /// <summary>A usable template is any .rft file that is not empty.</summary>
    public Document NewFamilyDocument(string templateFileName)
    {
        Host.RequireContext();
        BadArgument.Unless(templateFileName.EndsWith(".rft", StringComparison.OrdinalIgnoreCase) && File.Exists(templateFileName), "The template does not exist.");
        BadOperation.Unless(new FileInfo(templateFileName).Length > 0, "The template cannot be used.");
        Families.Add(new Document("Family1") { IsFamilyDocument = true });
        return Families[Families.Count - 1];
    }
}

public class ControlledApplication
{
    internal ControlledApplication() { }

    public event EventHandler<DocumentChangedEventArgs>? DocumentChanged;

    public event EventHandler<DocumentClosingEventArgs>? DocumentClosing;

    public string VersionNumber => "2027";

    /// <summary>These events are read-only: no transaction can start in them.</summary>
    internal void Raise(DocumentChangedEventArgs change) => Host.Current.Enter(() => DocumentChanged?.Invoke(this, change), inContext: false);

    internal void RaiseClosing(Document document) =>
        Host.Current.Enter(() => DocumentClosing?.Invoke(this, new DocumentClosingEventArgs(document)), inContext: false);
}
