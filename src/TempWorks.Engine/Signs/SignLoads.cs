using TempWorks.Engine.Checks;

namespace TempWorks.Engine.Signs;

/// <summary>An unfactored force square to a sign's face.</summary>
/// <param name="Height">Above the ground.</param>
/// <param name="Offset">Along the face, from the middle of the posts.</param>
/// <param name="IsPoint">Whether it can fall on one post alone.</param>
internal sealed record SignAction(string Name, Force Force, Length Height, Length Offset, bool IsPoint = false)
{
    /// <summary>The offset of its overturning moment, which is not that of its force when plates stand at different heights on either side.</summary>
    public Length MomentOffset { get; init; }

    /// <summary>The offset by which it is shared between posts.</summary>
    public Length SharingOffset => Length.Max(Offset.Abs(), MomentOffset.Abs());

    public void Describe(Working? working)
    {
        working?.Given($"Unfactored force, {Name}", "F", Force);
        working?.Given("Its height above the ground", "z", Height);
    }
}

/// <summary>The actions on a sign (IHE 1.16, 1.17, 4.5 and Appendix C section 3). They are never combined.</summary>
internal sealed class SignLoads
{
    /// <summary>γ_F on wind, snow and point loads in class PAF1.</summary>
    public const double ActionFactor = 1.35;

    private static readonly Length SnowReach = Length.Metres(2.5);

    private readonly Pressure basic;
    private readonly Pressure snow;
    private readonly double additional;

    /// <param name="probability">The c_prob that the basic pressure stands for.</param>
    /// <param name="additional">γ_f3.</param>
    public SignLoads(SignFace face, Pressure basic, double probability, double additional, Force pointLoad, Pressure snow)
    {
        (Face, this.basic, Probability, this.additional, this.snow) = (face, basic, probability, additional, snow);
        Wind = Resultant("wind", plate => plate.Whole, WindOn)!;
        var (left, right) = (Resultant("wind on the left", plate => plate.Beside(-1), WindOn), Resultant("wind on the right", plate => plate.Beside(1), WindOn));
        Sides = [.. new[] { left, right }.OfType<SignAction>()];
        PointLoad = new("point load", pointLoad, face.Top, Length.Max(face.Left.Abs(), face.Right.Abs()), IsPoint: true);
        Snow = snow > Pressure.Zero ? Resultant("snow", plate => plate.Below(SnowReach), _ => snow) : null;
    }

    public SignFace Face { get; }

    public double Probability { get; }

    /// <summary>On the whole face, with γ_f3.</summary>
    public SignAction Wind { get; }

    /// <summary>On each side of the middle of the posts alone, which twists a single post most.</summary>
    public IReadOnlyList<SignAction> Sides { get; }

    /// <summary>At the top, and as far out as the face goes.</summary>
    public SignAction PointLoad { get; }

    /// <summary>Null when there is none, or no plate comes low enough to meet it.</summary>
    public SignAction? Snow { get; }

    /// <summary>What takes the wind force down to that of a one-year return period.</summary>
    public double OneYear => Math.Pow(0.75 / Probability, 2);

    public Pressure WindOn(Plate plate) => additional * Face.ForceCoefficient(plate) * basic;

    public void Describe(Working working)
    {
        var plates = Face.Plates;
        string Numbered(string symbol, int i) => FormattableString.Invariant($"{symbol}_{i + 1}");
        Force On(Plate plate) => WindOn(plate) * plate.Whole.Area;
        foreach (var (plate, i) in plates.Select((plate, i) => (plate, i)))
        {
            var (of, force, height) = plates.Count == 1 ? ("the face", "F_w", "z") : (FormattableString.Invariant($"plate {i + 1}"), Numbered("F", i), Numbered("z", i));
            working.Add($"Area of {of}", "A_ref", $"{plate.Fill} × {plate.Width:l} × {plate.Height:b}", plate.Whole.Area, "geometry");
            working.Add($"Height to the centroid of {of}", height, $"{plate.Bottom:h_m} + {plate.Rise} × {plate.Height:b}", plate.Whole.Height, "geometry");
            var coefficient = Face.ForceCoefficient(plate, working);
            working.Add($"Wind force on {of}", force, $"{additional:γ_f3} × {coefficient:c_f} × {basic:w_b} × {plate.Whole.Area:A_ref}", On(plate), "IHE 1.3.2, 1.3.4");
        }

        if (plates.Count > 1)
        {
            var forces = Working.Join(" + ", plates.Select((plate, i) => (FormattableString)$"{Working.Term(Numbered("F", i), On(plate))}"));
            var moments = Working.Join(" + ", plates.Select((plate, i) =>
                (FormattableString)$"{Working.Term(Numbered("F", i), On(plate))} × {Working.Term(Numbered("z", i), plate.Whole.Height)}"));
            working.Add("Wind force on all the plates", "F_w", forces, Wind.Force, "statics");
            working.Add("Its height", "z", $"({moments}) / {Wind.Force:F_w}", Wind.Height, "statics");
        }

        if (Snow is not null) working.Add("Dynamic snow on the face up to 2.5 m", "F_s", $"{snow:w_s} × {Snow.Force.Kn / snow.KnPerM2:A_s}", Snow.Force, "IHE 1.17");
    }

    /// <summary>The mean of some offsets by their weights, and exactly zero when they balance.</summary>
    public static Length MeanOffset(IReadOnlyList<(double Weight, Length Offset)> parts) =>
        Length.Metres(Math.Round(parts.Sum(part => part.Weight * part.Offset.M) / parts.Sum(part => part.Weight), 9));

    private SignAction? Resultant(string name, Func<Plate, Patch> part, Func<Plate, Pressure> pressure)
    {
        var parts = (from plate in Face.Plates let patch = part(plate) select ((pressure(plate) * patch.Area).Kn, patch.Height, patch.Offset)).ToList();
        var force = parts.Sum(each => each.Kn);
        if (force == 0) return null;
        var height = Length.Metres(parts.Sum(each => each.Kn * each.Height.M) / force);
        return new(name, Force.Kilonewtons(force), height, MeanOffset(parts.ConvertAll(each => (each.Kn, each.Offset))))
        {
            MomentOffset = MeanOffset(parts.ConvertAll(each => (each.Kn * each.Height.M, each.Offset))),
        };
    }
}
