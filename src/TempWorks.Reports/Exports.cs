using TempWorks.Model.Json;
using TempWorks.Model.Results;

namespace TempWorks.Reports;

/// <summary>Everything that is filed for a check, written into one folder. Each file is written whole or not at all.</summary>
internal static class Exports
{
    public const string ReportName = "report.html";
    public const string ModelName = "site-model.json";

    /// <summary>The documents, the results file, and the model from which a checker can run the check again.</summary>
    /// <param name="date">When the documents are issued.</param>
    /// <returns>The names of the files, within the folder.</returns>
    /// <exception cref="InputException">A file is held open or the folder cannot be written to. The message is for the user.</exception>
    public static IReadOnlyList<string> WriteAll(SiteResults results, string folder, DateTimeOffset date)
    {
        ResultsFile.Save(results, Path.Combine(folder, ResultsFile.Name));
        ModelFile.Save(results.Model, Path.Combine(folder, ModelName));
        return [ResultsFile.Name, ModelName];
    }
}
