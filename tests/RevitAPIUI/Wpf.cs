using System.Windows;
using System.Windows.Media;

namespace Autodesk.Revit.UI;

public partial class PushButton
{
    public ImageSource? Image { get; set; }

    public ImageSource? LargeImage { get; set; }
}

public partial class DockablePaneProviderData
{
    public FrameworkElement? FrameworkElement { get; set; }
}
