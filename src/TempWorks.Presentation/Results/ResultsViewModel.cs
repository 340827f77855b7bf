using CommunityToolkit.Mvvm.ComponentModel;
using TempWorks.Presentation.Hosts;

namespace TempWorks.Presentation.Results;

/// <summary>The dockable pane. There is one for the whole application, made at start-up and used on the main thread only.</summary>
internal sealed partial class ResultsViewModel(IResultsHost host) : ObservableObject
{
    public IResultsHost Host { get; } = host;

    public ProjectState? Project { get; private set; }

    /// <summary>Shows the active project. Null means that there is none, or that a family is open.</summary>
    public void Show(ProjectState? project) => Project = project;
}
