using TempWorks.Model.Hoardings;
using TempWorks.Model.Hosts;
using TempWorks.Model.Results;
using TempWorks.Model.Sites;

namespace TempWorks.Presentation.Briefs;

/// <summary>One ordinary element of each kind, for a <see cref="Rehearsal"/> to try a type on.</summary>
internal static class Specimens
{
    public const string TypeName = "this";

    /// <summary>A hoarding that lacks nothing, whichever the method. It is only ever tried out, and never offered.</summary>
    public static HoardingType Sound { get; } = new()
    {
        Post = new() { Section = "100x200", Grade = "C24", SpacingM = 2 },
        System = new() { PressureCapacityKnM2 = 1, LineCapacityKnM = 1, MaxSpacingM = 3, MaxHeightM = 3 },
        Foundation = new() { Kind = FoundationKind.Planted, WidthM = 0.4, DepthM = 1 },
    };

    /// <summary>A model of one element built to the type, and the kinds of result that speak of that type.</summary>
    public static (SiteModel Model, ElementKind[] Kinds) Of(TypeKind kind, Brief brief, object type)
    {
        var model = kind.With(new SiteModel { Brief = brief }, [(TypeName, type)]);
        var wall = new Hoarding { Id = "wall", Type = TypeName, HeightM = 2, PathM = [new(0, 0), new(8, 0)] };
        return kind.Role switch
        {
            Role.Hoarding => (model with { Hoardings = [wall] }, [ElementKind.Hoarding]),
            Role.Gate => (
                TypeKind.Hoarding.With(model, [(TypeName, Sound)]) with
                {
                    Hoardings = [wall],
                    Openings = [new() { Id = "gate", Type = TypeName, Kind = OpeningKind.Gate, FromM = new(2, 0), ToM = new(6, 0) }],
                },
                [ElementKind.Gate]),
            _ => (model, []),
        };
    }
}
