using TempWorks.Engine.Signs;
using TempWorks.Model.Geometry;
using TempWorks.Model.Json;
using TempWorks.Model.Sites;

namespace TempWorks.Model.Signs;

/// <summary>What a sign is, once its type and its parameters have had their say.</summary>
internal static class SignDesign
{
    public const string Owner = "the sign or its type";

    /// <summary>The sign with every key that it lacks taken from its type, and its parameters moved to the keys that they replace.</summary>
    public static Sign Over(this Sign sign, SignType? type)
    {
        var posts = sign.Posts;
        if (sign.PostSection is { } section) posts = (posts?.WithoutProduct() ?? new()) with { Section = section };
        if (sign.PostCount is { } count) posts = (posts ?? new()) with { Count = count };
        var foundation = sign.FoundationDepthM is { } depth ? (sign.Foundation ?? new()) with { DepthM = depth } : sign.Foundation;
        sign = sign with { Posts = posts, Foundation = foundation, PostSection = null, PostCount = null, FoundationDepthM = null };
        if (type is null) return sign;

        // Another post has none of the type's declared figures, and the width of a hole is not the width of a base.
        if (posts?.Section is not null || (posts is { IsProprietary: true } && type.Posts?.Section is not null))
            type = type with { Posts = type.Posts?.WithoutProduct() };
        if (foundation?.Kind is { } kind && type.Foundation is { Kind: { } other } && kind != other)
            type = type with { Foundation = type.Foundation with { WidthM = null } };
        return (Sign)Filled(sign, type);
    }

    /// <summary>Every plate as it is given, whole or not. The sign's own keys make the first, unless it has only a list.</summary>
    public static IReadOnlyList<PlateSpec> PlateSpecs(this Sign sign) => sign is { WidthM: null, HeightM: null, Plates.Count: > 0 }
        ? sign.Plates
        : [new() { Shape = sign.Shape, WidthM = sign.WidthM, HeightM = sign.HeightM, MountingHeightM = sign.MountingHeightM, OffsetM = sign.OffsetM }, .. sign.Plates];

    /// <summary>Whether a hoarding, and not posts of its own, is meant to hold it up.</summary>
    public static bool IsCarried(this Sign sign) =>
        sign.OnHoarding ?? (sign.Posts?.Count is { } count ? count == 0 : sign.Foundation?.Kind is null && sign.Posts is null or { Section: null, IsProprietary: false });

    /// <summary>Whether nothing shows that it has posts of its own, whatever its type goes on to say of them.</summary>
    public static bool MayBeCarried(this Sign sign) => sign.OnHoarding ?? (sign.Posts?.Count is null or 0 || sign.PostsDrawn == false);

    /// <summary>The way that offsets run on plan: to the right, seen from the front.</summary>
    public static Point2 Along(double facingDeg) => new(-Math.Sin(facingDeg * Math.PI / 180), Math.Cos(facingDeg * Math.PI / 180));

    public static double? Across(this PlateSpec plate) => plate.WidthM ?? (plate.Shape == PlateShape.Circle ? plate.HeightM : null);

    public static double? Tall(this PlateSpec plate) => plate.HeightM ?? (plate.Shape == PlateShape.Circle ? plate.WidthM : null);

    public static bool IsWhole(this PlateSpec plate) => plate.Across() is not null && plate.Tall() is not null && plate.MountingHeightM is not null;

    public static Plate ToPlate(this PlateSpec plate, string owner = Owner) => new(
        plate.Shape ?? PlateShape.Rectangle,
        Length.Metres(plate.Across().Required("width_m", owner)),
        Length.Metres(plate.Tall().Required("height_m", owner)),
        Length.Metres(plate.MountingHeightM.Required("mounting_height_m", owner)),
        Length.Metres(plate.OffsetM ?? 0));

    private static object Filled(object own, object type)
    {
        var filled = Shape.Copy(own);
        foreach (var source in Shape.Of(type.GetType()).Fields)
        {
            var field = Shape.Of(own.GetType()).Find(source.Key)!;
            var (mine, theirs) = (field.Get(own), source.Get(type));
            if (mine is null or IReadOnlyList<PlateSpec> { Count: 0 }) field.Set(filled, theirs);
            else if (theirs is not null && field.Shape.Kind == ShapeKind.Record) field.Set(filled, Filled(mine, theirs));
        }

        return filled;
    }
}
