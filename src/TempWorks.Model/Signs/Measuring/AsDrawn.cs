using TempWorks.Engine.Checks;
using TempWorks.Engine.Signs;

namespace TempWorks.Model.Signs.Measuring;

/// <summary>Keeps a sign from passing on a stated face when the one that is drawn would load it more.</summary>
internal static class AsDrawn
{
    /// <summary>How much higher, or further off its posts, a face may be drawn.</summary>
    public const double SlackM = 0.15;

    /// <summary>How much more area, and moment of area about the ground, it may have.</summary>
    private const double Slack = 1.1;

    public static string SizeParameters => $"{SignParameters.Width.Name}, {SignParameters.Height.Name} and {SignParameters.MountingHeight.Name}";

    /// <summary>Why the face that would be checked cannot stand for the one that is drawn; null when it can.</summary>
    /// <param name="sign">With its type applied.</param>
    public static Problem? Doubt(Sign sign, MeasuredSign measured, double ground)
    {
        if (measured.FacesSeveralWays)
            return new(
                "The sign has plates that face different ways, and the IHE guide loads a support from one.", "Give each direction its own support, or design this one separately.");
        if (!sign.PlateSpecs().All(plate => plate.IsWhole()))
        {
            return measured.HasPlates
                ? new("The sign's geometry does not show where the ground is.", $"Set {SignParameters.MountingHeight.Name}, or model its posts down to the ground.")
                : new("No flat, upright plate could be picked out of the sign's geometry.", $"Model its plate, or set {SizeParameters}.");
        }

        var stated = new SignFace([.. sign.PlateSpecs().Select(plate => plate.ToPlate())]);
        if (measured.AreaM2 > Slack * stated.Area.M2)
            return Larger($"shows the wind {measured.AreaM2} m², and its stated or recognised plates come to only {stated.Area}");
        if (measured.Plates.Count == 0) return null;

        var drawn = new SignFace(measured.Plates);
        if (drawn.Top.M - ground > stated.Top.M + SlackM) return Larger($"reaches {drawn.Top.M - ground} m above the ground, and as stated only {stated.Top}");
        if (sign.IsCarried()) return null;
        if (Math.Min(measured.AreaM2, drawn.Area.M2) * (drawn.Centroid.M - ground) > Slack * stated.Area.M2 * stated.Centroid.M)
            return Larger($"has its centre {drawn.Centroid.M - ground} m above the ground, and as stated only {stated.Centroid}");
        return measured.Posts is not null && Offset(drawn) > Offset(stated) + SlackM
            ? Larger($"has its centre {Offset(drawn)} m off the middle of its posts, and as stated only {Offset(stated)} m")
            : null;
    }

    private static double Offset(SignFace face) => Math.Abs(face.Plates.Sum(plate => plate.Whole.Area.M2 * plate.Offset.M) / face.Area.M2);

    private static Problem Larger(FormattableString how) => new(
        $"The sign as drawn {Figures.Text(how)}.", $"Correct {SizeParameters}, or its type or its family. List anything else on the posts under plates.");
}
