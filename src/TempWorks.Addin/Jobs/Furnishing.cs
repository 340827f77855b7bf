using TempWorks.Model.Json;
using TempWorks.Revit.Colours;
using TempWorks.Revit.Documents;
using TempWorks.Revit.Families;
using TempWorks.Revit.Reading;
using TempWorks.Revit.Writing;

namespace TempWorks.Addin.Jobs;

/// <summary>The commands that add schedules and families to a project, and take colours away.</summary>
internal static class Furnishing
{
    public static void ClearColours(Job job)
    {
        var views = 0;
        Edit.Once(job.Document, "clear colours", () => views = new Colouring(job.Document, new Access(job.Document), job.Warnings).Clear(WithResults(job)));
        Report(job, views == 0 ? "No colours were cleared."
            : $"Cleared the colours from {Dialogs.Count(views, "view")}. The results are still in the parameters.", isPlain: views > 0);
    }

    public static void CreateSchedules(Job job)
    {
        var (elements, last) = (WithResults(job), LastCheck.Load(job.Document));
        if (elements.Count == 0 || last is null) throw new InputException("There are no results in this project to schedule. Check the model first.");
        var phase = job.Document.GetElement(last.PhaseId)
            ?? throw new InputException("The phase that was last checked is no longer in the project. Check the model again.");

        List<string> made;
        using (var edit = new Edit(job.Document, "create schedules"))
        {
            made = Schedules.Create(edit, elements, phase.Id, job.Warnings);
            edit.Keep();
        }

        Report(job, made.Count == 0 ? "There are no new schedules to make. Those made before were left as they are."
            : $"Created {string.Join(", ", made)}. Find them under Schedules.");
    }

    public static void CreateFamilies(Job job)
    {
        var missing = FamilyMaker.Missing(job.Document);
        if (missing.Count == 0)
        {
            Report(job, "The TempWorks families are in the project already, and were left as they are.");
            return;
        }

        var application = job.Document.Application;
        var template = FamilyMaker.FindTemplate(application)
            ?? job.Screens.PickFileToOpen("Pick Revit's generic model family template", "Family template (*.rft)|*.rft", application.FamilyTemplatePath);
        if (template is null) return;
        using (var progress = new Progress(job.Screens, "Creating families"))
            FamilyMaker.Create(job.Document, missing, template, progress.Stage("Building families", 0, 1));
        Report(job, $"Added {Dialogs.Count(missing.Count, "family", "families")} under Generic Models. "
            + "Give each panel, gate and sign that you place its type from the brief, in TW_Type.");
    }

    private static List<Element> WithResults(Job job) => new Catalogue(job.Document).Elements.FindAll(Target.Holds);

    /// <param name="isPlain">What was done can be seen in the view, so it needs no dialog unless there is a warning.</param>
    private static void Report(Job job, string text, bool isPlain = false)
    {
        var warnings = job.Warnings.Sentences;
        job.Project.Tell(string.Join(" ", warnings.Prepend(text)), isProblem: warnings.Count > 0);
        if (!isPlain || warnings.Count > 0) Dialogs.Say(text, warnings);
    }
}
