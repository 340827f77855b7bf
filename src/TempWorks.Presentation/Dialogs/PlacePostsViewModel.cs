using CommunityToolkit.Mvvm.ComponentModel;
using TempWorks.Model.Results;
using TempWorks.Presentation.Hosts;

namespace TempWorks.Presentation.Dialogs;

/// <summary>Whether to place the laid-out posts or the designed ones. Read <see cref="Layout"/> afterwards.</summary>
internal sealed partial class PlacePostsViewModel(SiteResults results) : ObservableObject
{
    public SiteResults Results { get; } = results;

    [ObservableProperty]
    public partial PostLayout Layout { get; set; }
}
