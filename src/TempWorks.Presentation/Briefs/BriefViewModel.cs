using CommunityToolkit.Mvvm.ComponentModel;
using TempWorks.Model.Sites;
using TempWorks.Presentation.Hosts;

namespace TempWorks.Presentation.Briefs;

/// <summary>The brief, its types and the mapping, as pages of one window.</summary>
internal sealed partial class BriefViewModel : ObservableObject
{
    /// <param name="brief">As stored in the project; null when there is none. Do not open one from a newer release.</param>
    /// <param name="projectName">Offered as the project's name in a new brief.</param>
    public BriefViewModel(SiteModel? brief, IBriefHost host, IFilePicker files, BriefPage page = BriefPage.Site, string? projectName = null)
    {
        (Host, Files, FirstPage) = (host, files, page);
        Brief = brief ?? new SiteModel { Brief = new() { Project = projectName } };
    }

    public IBriefHost Host { get; }

    public IFilePicker Files { get; }

    public BriefPage FirstPage { get; }

    public SiteModel Brief { get; }

    /// <summary>The user chose "Save and check".</summary>
    public bool WantsCheck { get; private set; }
}
