using System.CommandLine;
using TempWorks.Engine.Checks;
using TempWorks.Model;
using TempWorks.Model.Json;
using TempWorks.Model.Results;

namespace TempWorks.Cli;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var model = new Argument<string>("model") { Description = "The site: a model .json, or an .ifc or .ifczip export." };
        var brief = new Option<string?>("--brief") { Description = "A brief file. An IFC model needs one; for a .json model it replaces the model's own." };
        var folder = new Option<string>("--out") { Description = "The folder for the results.", DefaultValueFactory = _ => "tempworks-results" };
        var strict = new Option<bool>("--strict") { Description = "Exit with 1 when anything fails or is not checked." };
        var working = new Option<bool>("--working") { Description = "Put the working of every check in results.json, not only of those that govern." };
        var command = new Command("check", "Check every post, bay, gate, sign and roof, and write the results.") { model, brief, folder, strict, working };
        command.SetAction(given =>
        {
            var source = Source.Open(given.GetRequiredValue(model), given.GetValue(brief), terminal);
            var results = SiteCheck.Run(source.Model);
            var into = given.GetRequiredValue(folder);
            if (string.IsNullOrWhiteSpace(into)) throw new InputException("--out is blank. Name a folder.");

            ResultsFile.Save(results, Path.Combine(into, ResultsFile.Name), given.GetValue(working));
            string[] written = [ResultsFile.Name, .. ReportCommands.Export(results, into), .. source.WriteBack(results, into)];
            ResultsTable.Print(results, terminal);
            terminal.Say($"Written to {into}: {string.Join(", ", written)}");
            return given.GetValue(strict) && results.Status != Status.Pass ? Tool.NotAllPassed : Tool.Ran;
        });
        return command;
    }
}
