using TempWorks.Engine.Checks;

namespace TempWorks.Engine.Materials;

internal enum HollowShape
{
    CHS,
    SHS,
}

/// <summary>
/// A circular or square steel tube, with its properties from its dimensions and its resistances to BS EN 1993-1-1.
/// A material factor of 1 gives the characteristic resistance.
/// </summary>
/// <param name="Size">The outside diameter or side.</param>
/// <param name="IsColdFormed">A cold-formed square has rounder corners than a hot-finished one, and so less steel.</param>
internal sealed record HollowSection(HollowShape Shape, Length Size, Length Wall, bool IsColdFormed = false)
{
    private const string Geometry = "section geometry";

    public string Name => Figures.Text($"{(IsColdFormed ? "CF" : "")}{Shape} {B}x{(IsRound ? "" : Figures.Show(B) + "x")}") + FormattableString.Invariant($"{T:0.0#}");

    public bool IsRound => Shape == HollowShape.CHS;

    public Area Area => Area.SquareMillimetres(Outside.Area - Inside.Area);

    public double SecondMomentMm4 => Outside.Second - Inside.Second;

    public Volume ElasticModulus => Volume.CubicMillimetres(2 * SecondMomentMm4 / B);

    public Volume PlasticModulus => Volume.CubicMillimetres(Outside.Plastic - Inside.Plastic);

    public double TorsionConstantMm4 => IsRound ? 2 * SecondMomentMm4 : (T * T * T * MidLine.Perimeter / 3) + (2 * MidLine.K * MidLine.Enclosed);

    public Volume TorsionModulus => IsRound ? 2 * ElasticModulus : Volume.CubicMillimetres(TorsionConstantMm4 / (T + (MidLine.K / T)));

    public double MassKgPerM => 7850 * Area.M2;

    public IEnumerable<string> Assumptions => IsRound || IsColdFormed ? [] : [$"{Name} is hot finished. A cold-formed one is a little weaker: write it as CF{Name}."];

    private double B => Size.Mm;

    private double T => Wall.Mm;

    // The corner radii that BS EN 10210-2 and BS EN 10219-2 calculate with. A circle is a square that is all corner.
    private (double Outer, double Inner) Radii => IsRound ? (B / 2, (B / 2) - T)
        : !IsColdFormed ? (1.5 * T, T)
        : T <= 6.001 ? (2 * T, T)
        : T <= 10.001 ? (2.5 * T, 1.5 * T) : (3 * T, 2 * T);

    private (double Area, double Second, double Plastic) Outside => RoundedSquare(B, Radii.Outer);

    private (double Area, double Second, double Plastic) Inside => RoundedSquare(B - (2 * T), Radii.Inner);

    private (double Perimeter, double Enclosed, double K) MidLine
    {
        get
        {
            var radius = (Radii.Outer + Radii.Inner) / 2;
            var (perimeter, enclosed) = ((4 * (B - T)) - (2 * radius * (4 - Math.PI)), ((B - T) * (B - T)) - (radius * radius * (4 - Math.PI)));
            return (perimeter, enclosed, 2 * enclosed * T / perimeter);
        }
    }

    /// <summary>The class in bending, 1 to 4.</summary>
    public int Class(SteelGrade grade, Working? working = null)
    {
        const string Clause = "BS EN 1993-1-1 Table 5.2";
        var fy = Yield(grade, working);
        var slenderness = IsRound ? B / T * fy / 235 : (B - (3 * T)) / T * Math.Sqrt(fy / 235);
        double[] limits = IsRound ? [50, 70, 90] : [33, 38, 42];
        var found = 1 + limits.Count(limit => slenderness > limit);
        if (IsRound) working?.Add("Wall slenderness over ε²", "λ_w", $"{B:d} / {T:t} × {fy:f_y} / 235", slenderness, "", Clause);
        else working?.Add("Wall slenderness over ε", "λ_w", $"({B:b} − 3 × {T:t}) / {T:t} × √({fy:f_y} / 235)", slenderness, "", Clause);
        working?.Given(Figures.Text($"Section class, with limits of {limits[0]}, {limits[1]} and {limits[2]}"), "class", found, "", Clause);
        return found;
    }

    /// <summary>Plastic in classes 1 and 2, and elastic in class 3. Class 4 is refused.</summary>
    public Moment Bending(SteelGrade grade, double materialFactor, Working? working = null)
    {
        var isPlastic = Stocky(grade, working) <= 2;
        var (modulus, symbol, fy) = (isPlastic ? PlasticModulus : ElasticModulus, isPlastic ? "W_pl" : "W_el", Yield(grade, null));
        var moment = Pressure.NewtonsPerSquareMillimetre(fy) * modulus;
        working?.Given($"{(isPlastic ? "Plastic" : "Elastic")} modulus of {Name}", symbol, modulus.Mm3 / 1000, "cm³", Geometry);
        working?.Add("Characteristic moment resistance", "M_Rk", $"{Working.Term(symbol, modulus.Mm3 / 1000)} × {fy:f_y} / 1000", moment, "BS EN 1993-1-1 6.2.5");
        working?.Add("Design moment resistance", "M_Rd", $"{moment:M_Rk} / {materialFactor:γ_m}", moment / materialFactor, "BS EN 1993-1-1 6.2.5");
        return moment / materialFactor;
    }

    public Force Shear(SteelGrade grade, double materialFactor, Working? working = null)
    {
        const string Clause = "BS EN 1993-1-1 6.2.6";
        Stocky(grade, null);
        var (area, fy) = (IsRound ? 2 * Area / Math.PI : Area / 2, Yield(grade, working));
        var shear = Pressure.NewtonsPerSquareMillimetre(fy / Math.Sqrt(3)) * area;
        working?.Given($"Area of {Name}", "A", Area.Mm2, "mm²", Geometry);
        if (IsRound) working?.Add("Shear area", "A_v", $"2 × {Area.Mm2:A} / π", area.Mm2, "mm²", Clause);
        else working?.Add("Shear area", "A_v", $"{Area.Mm2:A} / 2", area.Mm2, "mm²", Clause);
        working?.Add("Characteristic shear resistance", "V_Rk", $"{area.Mm2:A_v} × {fy:f_y} / √(3) / 1000", shear, Clause);
        working?.Add("Design shear resistance", "V_Rd", $"{shear:V_Rk} / {materialFactor:γ_m}", shear / materialFactor, Clause);
        return shear / materialFactor;
    }

    public Moment Torsion(SteelGrade grade, double materialFactor, Working? working = null)
    {
        const string Clause = "BS EN 1993-1-1 6.2.7";
        Stocky(grade, null);
        var (modulus, fy) = (TorsionModulus.Mm3 / 1000, Yield(grade, working));
        var torque = Pressure.NewtonsPerSquareMillimetre(fy / Math.Sqrt(3)) * TorsionModulus;
        working?.Given($"Torsion modulus of {Name}", "W_t", modulus, "cm³", Geometry);
        working?.Add("Characteristic torsion resistance", "T_Rk", $"{modulus:W_t} × {fy:f_y} / √(3) / 1000", torque, Clause);
        working?.Add("Design torsion resistance", "T_Rd", $"{torque:T_Rk} / {materialFactor:γ_m}", torque / materialFactor, Clause);
        return torque / materialFactor;
    }

    // A full square less the four spandrels outside its corner arcs.
    private static (double Area, double Second, double Plastic) RoundedSquare(double side, double radius)
    {
        var spandrel = (1 - (Math.PI / 4)) * radius * radius;
        var arm = (side / 2) - ((10 - (3 * Math.PI)) / (12 - (3 * Math.PI)) * radius);
        var own = ((1.0 / 3) - (Math.PI / 16) - (1 / (3 * (12 - (3 * Math.PI))))) * Math.Pow(radius, 4);
        return ((side * side) - (4 * spandrel), (Math.Pow(side, 4) / 12) - (4 * (own + (spandrel * arm * arm))), (Math.Pow(side, 3) / 4) - (4 * spandrel * arm));
    }

    private int Stocky(SteelGrade grade, Working? working) => Class(grade, working) is var found and < 4 ? found : throw new NotCheckedException(
        $"{Name} in {grade} is class 4: its wall buckles before it yields (BS EN 1993-1-1 Table 5.2).", "Use a thicker wall, or give the maker's declared capacities.");

    private double Yield(SteelGrade grade, Working? working)
    {
        if (!(T > 0 && Radii.Inner > 0 && 2 * Radii.Outer <= B && 2 * Radii.Inner <= B - (2 * T)))
            throw new NotCheckedException($"{Name} is not a tube that can be made.", "Give the outside size, then the wall thickness.");
        if (T > 16.001)
            throw new NotCheckedException($"{Name} has a wall over 16 mm, where steel falls short of its grade's strength.", "Use a larger, thinner section.");
        working?.Given($"Yield strength of {grade}", "f_y", (int)grade, "N/mm²");
        return (int)grade;
    }
}
