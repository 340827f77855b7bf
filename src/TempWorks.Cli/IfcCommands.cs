using System.CommandLine;

namespace TempWorks.Cli;

internal static class IfcCommands
{
    public static IEnumerable<Command> Create(Terminal terminal) => [];
}
