using Autodesk.Revit.DB;

namespace Autodesk.Revit.UI.Events;

public class ThemeChangedEventArgs : EventArgs
{
    internal ThemeChangedEventArgs() { }
}

public class ViewActivatedEventArgs : EventArgs
{
    internal ViewActivatedEventArgs(Document document) => Document = document;

    public Document? Document { get; }
}
