using System.CommandLine;
using TempWorks.Model.Results;

namespace TempWorks.Cli;

internal static class ReportCommands
{
    public static IEnumerable<Command> Create(Terminal terminal) => [];

    /// <summary>Writes the report, schedules and issues, and names what it wrote.</summary>
    public static IEnumerable<string> Export(SiteResults results, string folder) => [];
}
