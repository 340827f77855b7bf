using TempWorks.Model.Hosts;

namespace TempWorks.Model.Signs;

internal static class SignParameters
{
    public static IReadOnlyList<SharedParameter> All { get; } = [];
}
