using System.Windows;
using System.Windows.Controls;
using System.Windows.Interop;
using TempWorks.Presentation.Briefs;
using TempWorks.Presentation.Dialogs;
using TempWorks.Presentation.Hosts;
using TempWorks.Presentation.Results;

namespace TempWorks.Views;

/// <summary>Every screen. It needs no WPF Application and changes nothing outside its own windows.</summary>
/// <param name="owner">Gives the handle of the host's main window, each time a dialog opens.</param>
internal sealed class Screens(Func<IntPtr> owner) : FilePicker, IScreens
{
    public Theme Theme { get; set; }

    /// <summary>The content of the dockable pane.</summary>
    public FrameworkElement CreatePane(ResultsViewModel results) => new UserControl { DataContext = results, Resources = Palette.For(Theme) };

    public bool Edit(BriefViewModel brief) => Modal(brief);

    public bool Ask(CheckOptionsViewModel options) => Modal(options);

    public bool Ask(PlacePostsViewModel options) => Modal(options);

    public IDisposable Show(ProgressViewModel progress) => new CancellationTokenSource();

    private bool Modal(object model)
    {
        var window = new Window { DataContext = model };
        new WindowInteropHelper(window).Owner = owner();
        return window.ShowDialog() == true;
    }
}
