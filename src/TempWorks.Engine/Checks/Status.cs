namespace TempWorks.Engine.Checks;

/// <summary>In order of concern, so the worst of several is their maximum.</summary>
internal enum Status
{
    Pass,
    NotChecked,
    Fail,
}
