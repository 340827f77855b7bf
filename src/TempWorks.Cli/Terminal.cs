using Spectre.Console;

namespace TempWorks.Cli;

/// <summary>Where a command speaks.</summary>
/// <param name="isScreen">False when the output goes to a file or a pipe, which gets no colour and no narrow wrapping.</param>
internal sealed class Terminal(TextWriter output, TextWriter error, bool isScreen = false)
{
    public TextWriter Output => output;

    public TextWriter Error => error;

    public IAnsiConsole Screen => field ??= Create();

    /// <summary>Users' text with its control characters made harmless, so that a name cannot steer the terminal.</summary>
    public static string Safe(string text) => string.Concat(text.Select(c => char.IsControl(c) && c != '\n' ? '\uFFFD' : c));

    public void Say(string line = "") => output.WriteLine(Safe(line));

    public void Warn(string message) => error.WriteLine("Warning: " + Safe(message));

    private IAnsiConsole Create()
    {
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(output),
            Ansi = isScreen ? AnsiSupport.Detect : AnsiSupport.No,
            ColorSystem = isScreen ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        if (!isScreen || console.Profile.Width < 40) console.Profile.Width = 160;
        return console;
    }
}
