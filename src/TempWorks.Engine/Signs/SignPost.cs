using TempWorks.Engine.Checks;
using TempWorks.Engine.Materials;

namespace TempWorks.Engine.Signs;

/// <summary>One post of a sign, by its design resistances.</summary>
internal interface ISignPost
{
    /// <summary>Its diameter or side.</summary>
    Known<Length> Width { get; }

    Moment Bending(Working? working);

    Force Shear(Working? working);

    Moment Torsion(Working? working);

    /// <summary>EI, in kNm².</summary>
    double BendingStiffness(Working? working);

    /// <summary>GJ, in kNm².</summary>
    double TorsionStiffness(Working? working);
}

internal sealed record SteelSignPost(HollowSection Section, SteelGrade Grade) : ISignPost
{
    /// <summary>BS EN 12899-1 Table 7.</summary>
    public const double MaterialFactor = 1.05;

    public Known<Length> Width => Section.Size;

    public Moment Bending(Working? working) => Section.Bending(Grade, MaterialFactor, working);

    public Force Shear(Working? working) => Section.Shear(Grade, MaterialFactor, working);

    public Moment Torsion(Working? working) => Section.Torsion(Grade, MaterialFactor, working);

    public double BendingStiffness(Working? working)
    {
        var (modulus, second) = (SteelProperties.ElasticModulus.NPerMm2, Section.SecondMomentMm4 / 1e4);
        working?.Given($"Second moment of area of {Section.Name}", "I", second, "cm⁴", "section geometry");
        working?.Add("Bending stiffness", "EI", $"{modulus:E} × {second:I} / 10^5", modulus * second / 1e5, "kNm²", "IHE 1.4.8");
        return modulus * second / 1e5;
    }

    public double TorsionStiffness(Working? working)
    {
        var (modulus, constant) = (SteelProperties.ShearModulus.NPerMm2, Section.TorsionConstantMm4 / 1e4);
        working?.Given($"Torsion constant of {Section.Name}", "J", constant, "cm⁴", "section geometry");
        working?.Add("Torsional stiffness", "GJ", $"{modulus:G} × {constant:J} / 10^5", modulus * constant / 1e5, "kNm²", "BS EN 1993-1-1 3.2.6");
        return modulus * constant / 1e5;
    }
}

/// <summary>A proprietary post, by the characteristic figures that its maker declares (IHE 4.3). A check needs only those that it reads.</summary>
internal sealed record DeclaredSignPost(
    Known<Moment> Moment, Known<Force> Force, Known<Moment> Torque, Known<double> MaterialFactor, Known<double> EI, Known<double> GJ, Known<Length> Width) : ISignPost
{
    public Moment Bending(Working? working) => Design("moment", "M", Moment.Value, working);

    public Force Shear(Working? working) => Design("shear", "V", Force.Value, working);

    public Moment Torsion(Working? working) => Design("torsion", "T", Torque.Value, working);

    public double BendingStiffness(Working? working)
    {
        working?.Given("Bending stiffness, from the maker", "EI", EI.Value, "kNm²");
        return EI.Value;
    }

    public double TorsionStiffness(Working? working)
    {
        working?.Given("Torsional stiffness, from the maker", "GJ", GJ.Value, "kNm²");
        return GJ.Value;
    }

    private Quantity<T> Design<T>(string name, string symbol, Quantity<T> declared, Working? working)
        where T : struct, IDimension
    {
        var design = declared / MaterialFactor.Value;
        working?.Add(
            $"Design {name} resistance, from the maker's", symbol + "_Rd", $"{Working.Term(symbol + "_Rk", declared)} / {MaterialFactor.Value:γ_m}", design, "IHE 4.3");
        return design;
    }
}
