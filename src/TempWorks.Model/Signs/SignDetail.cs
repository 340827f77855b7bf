using TempWorks.Engine.Materials;
using TempWorks.Engine.Signs;

namespace TempWorks.Model.Signs;

/// <summary>
/// How a sign is built, with every override applied, for sketches and quantities. What is not known is null or empty.
/// Offsets run along the result's path, from the middle of the posts.
/// </summary>
/// <param name="Plates">Each has an outline to draw.</param>
/// <param name="Posts">Null for a sign on a hoarding.</param>
internal sealed record SignDetail(IReadOnlyList<Plate> Plates, SignPostsDetail? Posts, SignFoundationDetail? Foundation, bool IsOnHoarding)
{
    public double FaceAreaM2 => Plates.Sum(plate => plate.Whole.Area.M2);
}

/// <param name="OffsetsM">Where each post stands. Without a stated spacing they are spread evenly under the face.</param>
/// <param name="Name">The section and grade, or "Proprietary post".</param>
/// <param name="LengthM">Of one post: from the top of the sign to its planted foot, or to the top of a spread base.</param>
internal sealed record SignPostsDetail(IReadOnlyList<double> OffsetsM, string Name, HollowSection? Section, double? WidthM, double? LengthM)
{
    public int Count => OffsetsM.Count;

    /// <summary>Of all the posts.</summary>
    public double? SteelKg => Count * LengthM * Section?.MassKgPerM;
}

/// <param name="Count">A hole for each planted post, or one spread base.</param>
/// <param name="WidthM">The diameter of a hole, or the width of a base along the face.</param>
/// <param name="LengthM">Square to the face; for a hole, its diameter again.</param>
/// <param name="TopM">From the ground down to the top of the concrete.</param>
/// <param name="BottomM">From the ground down to its underside.</param>
internal sealed record SignFoundationDetail(SignFoundationKind Kind, int Count, double WidthM, double LengthM, double TopM, double BottomM)
{
    /// <summary>The reinforcement in words; null for plain concrete.</summary>
    public string? Bars { get; init; }

    /// <summary>Of all of them, with holes taken as round and nothing taken off for the posts.</summary>
    public double ConcreteM3 => Count * (Kind == SignFoundationKind.Planted ? Math.PI / 4 : 1) * WidthM * LengthM * Math.Max(0, BottomM - TopM);
}
