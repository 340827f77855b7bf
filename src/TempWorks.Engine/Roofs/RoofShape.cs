namespace TempWorks.Engine.Roofs;

/// <summary>A rectangular mono-pitch or symmetrical duo-pitch. X runs across the span from the low eaves, and Y up from them.</summary>
/// <param name="EavesHeight">Of the low eaves, above the ground.</param>
internal sealed record RoofShape(bool IsDuoPitch, Length Span, Length Length, Angle Pitch, Length EavesHeight)
{
    public double Cos => Math.Cos(Pitch.Radians);

    public double Sin => Math.Sin(Pitch.Radians);

    public Length Rise => Length.Metres(LevelAt(IsDuoPitch ? Span.M / 2 : Span.M));

    /// <summary>From the ground to the top.</summary>
    public Length Height => EavesHeight + Rise;

    /// <summary>From eaves to eaves over the slopes.</summary>
    public Length Girth => Span / Cos;

    public double LevelAt(double acrossM) => Math.Tan(Pitch.Radians) * (IsDuoPitch ? Math.Min(acrossM, Span.M - acrossM) : acrossM);

    /// <summary>Where the trusses stand along the length: one at each gable, with equal bays no wider than the spacing.</summary>
    public IReadOnlyList<double> TrussesAtM(Length spacing)
    {
        // A few millimetres over a whole number of bays is modelling, not another bay.
        var bays = Math.Max(1, (int)Math.Ceiling((Length.M - 0.005) / spacing.M));
        return [.. Enumerable.Range(0, bays + 1).Select(i => Length.M * i / bays)];
    }
}
