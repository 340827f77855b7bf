using System.Windows;
using System.Windows.Controls;
using System.Windows.Input;
using TempWorks.Presentation.Briefs;

namespace TempWorks.Views;

internal static class BriefWindow
{
    public static Window Create(BriefViewModel brief)
    {
        var window = Markup.Load<Window>("Brief");
        window.DataContext = brief;
        window.InputBindings.Add(new KeyBinding(brief.CancelCommand, Key.Escape, ModifierKeys.None));

        // Each page has a view of its own, so that no list is ever handed another page's selection.
        var views = new Dictionary<object, FrameworkElement>();
        void Turn()
        {
            if (!views.TryGetValue(brief.Current, out var view))
            {
                views[brief.Current] = view = Markup.Load<FrameworkElement>(brief.Current.GetType().Name);
                view.DataContext = brief.Current;
            }

            window.Part<Border>("Page").Child = view;
        }

        Turn();
        brief.PropertyChanged += (_, _) => Turn();

        var isFinished = false;
        brief.Finished += saved =>
        {
            isFinished = true;
            window.DialogResult = saved;
        };
        window.Closing += (_, closing) => closing.Cancel = !isFinished && !brief.MayClose();
        return window;
    }
}
