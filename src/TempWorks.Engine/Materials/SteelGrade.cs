namespace TempWorks.Engine.Materials;

/// <summary>Structural steel. Each value is the yield strength in N/mm² of a wall up to 16 mm thick.</summary>
internal enum SteelGrade
{
    S235 = 235,
    S275 = 275,
    S355 = 355,
}

internal static class SteelProperties
{
    public static readonly Pressure ElasticModulus = Pressure.NewtonsPerSquareMillimetre(210_000);
    public static readonly Pressure ShearModulus = Pressure.NewtonsPerSquareMillimetre(81_000);
}
