using TempWorks.Engine.Checks;

namespace TempWorks.Engine.Materials;

/// <summary>Solid timber to BS EN 1995-1-1 in service class 3, with the strengths of BS EN 338.</summary>
internal sealed record EurocodeTimber(Timber Timber) : IMember
{
    /// <summary>For solid timber and for its connections alike.</summary>
    public const double MaterialFactor = 1.3;

    private const double CrackFactor = 0.67;

    public bool IsRated => false;

    public IMember Turned => new EurocodeTimber(Timber.Turned);

    public Problem? Doubt => Timber.Doubt;

    public IEnumerable<string> Assumptions =>
        ["Timber is in service class 3. Wind is taken as instantaneous (k_mod 0.9), and a crowd or the notional load alone as short-term (k_mod 0.7)."];

    /// <summary>f_m,k and f_v,k in N/mm², and ρ_k in kg/m³.</summary>
    public static (double Bending, double Shear, double Density) Characteristic(TimberGrade grade) => grade switch
    {
        TimberGrade.C16 => (16, 3.2, 310),
        TimberGrade.C24 => (24, 4.0, 350),
        _ => (27, 4.0, 360),
    };

    public static double Modification(LoadDuration duration, Working? working)
    {
        var factor = duration == LoadDuration.Instantaneous ? 0.9 : 0.7;
        working?.Given($"Service class 3, {(duration == LoadDuration.Instantaneous ? "instantaneous" : "short-term")} load", "k_mod", factor, "", "BS EN 1995-1-1 Table 3.1");
        return factor;
    }

    public Moment Bending(LoadDuration duration, Working? working)
    {
        var (modulus, depth) = (Timber.Modulus(working), Timber.Finished(Timber.Depth).Mm);
        var (strength, modification) = (Characteristic(Timber.Grade).Bending, Modification(duration, working));
        var size = Math.Max(1, Math.Min(Math.Pow(150 / depth, 0.2), 1.3));
        var moment = modification * size * Pressure.NewtonsPerSquareMillimetre(strength) * modulus / MaterialFactor;
        working?.Given($"Bending strength, {Timber.Grade}", "f_m,k", strength, "N/mm²", "BS EN 338 Table 1");
        working?.Add("Size factor", "k_h", $"max(1, min((150 / {depth:d})^0.2, 1.3))", size, "", "BS EN 1995-1-1 3.2(3)");
        working?.Add(
            "Moment resistance", "M_Rd", $"{modification:k_mod} × {size:k_h} × {strength:f_m,k} × {modulus.Mm3:Z} / {MaterialFactor:γ_M} / 10^6",
            moment, "TWf2012:01 4.6.3(a)");
        return moment;
    }

    public Force Shear(LoadDuration duration, Working? working)
    {
        var area = Timber.Area(working);
        var (strength, modification) = (Characteristic(Timber.Grade).Shear, Modification(duration, working));
        var shear = 2.0 / 3 * CrackFactor * modification * Pressure.NewtonsPerSquareMillimetre(strength) * area / MaterialFactor;
        working?.Given($"Shear strength, {Timber.Grade}", "f_v,k", strength, "N/mm²", "BS EN 338 Table 1");
        working?.Add(
            "Shear resistance", "V_Rd",
            $"2 / 3 × {CrackFactor:k_cr} × {modification:k_mod} × {strength:f_v,k} × {area.Mm2:A} / {MaterialFactor:γ_M} / 1000", shear, "BS EN 1995-1-1 6.1.7");
        return shear;
    }
}
