using TempWorks.Engine.Signs;
using TempWorks.Model.Json;

namespace TempWorks.Model.Sites;

internal sealed partial record Site
{
    [Field("region", "The part of the UK, for signs that take their wind from Table NA.2 of BS EN 12899-1.")]
    public WindRegion? Region { get; init; }
}
