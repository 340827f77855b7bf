using TempWorks.Model.Json;

namespace TempWorks.Revit.Documents;

/// <summary>One undo step. Everything in it is rolled back unless <see cref="Keep"/> is reached.</summary>
internal sealed class Edit : IDisposable
{
    /// <summary>Begins the name of every transaction of ours.</summary>
    public const string Prefix = "TempWorks: ";

    private readonly TransactionGroup group;
    private readonly string name;

    /// <exception cref="InputException">The document cannot be changed.</exception>
    public Edit(Document document, string name)
    {
        if (document.IsReadOnly) throw new InputException($"{document.Title} is read-only, so nothing was changed. Try again when it can be edited.");
        (Document, this.name) = (document, Prefix + name);
        group = new TransactionGroup(document, this.name);
        group.Start();
    }

    public Document Document { get; }

    /// <summary>An undo step with a single transaction in it.</summary>
    public static void Once(Document document, string name, Action change)
    {
        using var edit = new Edit(document, name);
        edit.Step(change);
        edit.Keep();
    }

    /// <summary>One transaction. Revit regenerates when it commits.</summary>
    /// <exception cref="InputException">Revit refused the changes.</exception>
    public void Step(Action change)
    {
        using var transaction = new Transaction(Document, name);
        transaction.Start();
        var errors = new Errors();
        transaction.SetFailureHandlingOptions(transaction.GetFailureHandlingOptions()
            .SetFailuresPreprocessor(errors).SetClearAfterRollback(true).SetForcedModalHandling(true));
        change();
        if (transaction.Commit() != TransactionStatus.Committed) throw Refused(errors.Texts);
    }

    public void Keep()
    {
        if (group.Assimilate() != TransactionStatus.Committed) throw Refused([]);
    }

    public void Dispose()
    {
        if (group.GetStatus() == TransactionStatus.Started) group.RollBack();
        group.Dispose();
    }

    private static InputException Refused(IEnumerable<string> reasons) =>
        new($"Revit did not accept the changes, so none were made. {string.Join(" ", reasons.Distinct())}".TrimEnd());

    /// <summary>An error rolls back before Revit can offer its remedy, which may be to ungroup or delete. Warnings are left for Revit to show.</summary>
    private sealed class Errors : IFailuresPreprocessor
    {
        public List<string> Texts { get; } = [];

        public FailureProcessingResult PreprocessFailures(FailuresAccessor failuresAccessor)
        {
            Texts.AddRange(failuresAccessor.GetFailureMessages().Where(failure => failure.GetSeverity() >= FailureSeverity.Error)
                .Select(failure => failure.GetDescriptionText()));
            return Texts.Count > 0 ? FailureProcessingResult.ProceedWithRollBack : FailureProcessingResult.Continue;
        }
    }
}
