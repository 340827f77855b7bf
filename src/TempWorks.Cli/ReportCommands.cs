using System.CommandLine;
using TempWorks.Model.Results;
using TempWorks.Reports;

namespace TempWorks.Cli;

internal static class ReportCommands
{
    public static IEnumerable<Command> Create(Terminal terminal) => [CompareCommand.Create(terminal)];

    /// <summary>Writes the report, schedules and issues, and names what it wrote.</summary>
    public static IEnumerable<string> Export(SiteResults results, string folder) => Exports.WriteDocuments(results, folder, DateTimeOffset.Now);
}
