namespace TempWorks.Model.Json;

/// <summary>The most that a model may ask of us. Beyond these it is refused at once.</summary>
internal static class Limits
{
    public const int FileBytes = 64 * 1024 * 1024;
    public const int Nesting = 16;
    public const int Posts = 250_000;

    /// <summary>Wide enough for every national grid.</summary>
    public const double CoordinateM = 2e7;
}
