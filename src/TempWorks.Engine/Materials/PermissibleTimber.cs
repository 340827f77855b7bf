using TempWorks.Engine.Checks;

namespace TempWorks.Engine.Materials;

/// <summary>Timber in the wet condition under very short-term load (TWf2012:01 4.7.2). It reproduces Table C1.</summary>
internal sealed record PermissibleTimber(Timber Timber) : IMember
{
    private const string Table = "TWf2012:01 Table 3";

    public bool IsRated => false;

    public IMember Turned => new PermissibleTimber(Timber.Turned);

    public Problem? Doubt => Timber.Doubt;

    public IEnumerable<string> Assumptions => [];

    private (double Bending, double Shear) Stresses => Timber.Grade switch
    {
        TimberGrade.C16 => (7.42, 1.58),
        TimberGrade.C24 => (10.50, 1.68),
        _ => (13.30, 2.60),
    };

    public Moment Bending(LoadDuration duration, Working? working)
    {
        var modulus = Timber.Modulus(working);
        var stress = Pressure.NewtonsPerSquareMillimetre(Stresses.Bending);
        working?.Given($"Permissible bending stress, {Timber.Grade}", "σ_m", stress.NPerMm2, "N/mm²", Table);
        var depthFactor = DepthFactor(working);
        var moment = depthFactor * stress * modulus;
        working?.Add("Permissible moment", "M_adm", $"{stress.NPerMm2:σ_m} × {depthFactor:K_7} × {modulus.Mm3:Z} / 10^6", moment, "TWf2012:01 Table C1");
        return moment;
    }

    public Force Shear(LoadDuration duration, Working? working)
    {
        var area = Timber.Area(working);
        var stress = Pressure.NewtonsPerSquareMillimetre(Stresses.Shear);
        var shear = 2.0 / 3 * stress * area;
        working?.Given($"Permissible shear stress, {Timber.Grade}", "τ", stress.NPerMm2, "N/mm²", Table);
        working?.Add("Permissible shear", "Q_adm", $"2 / 3 × {stress.NPerMm2:τ} × {area.Mm2:A} / 1000", shear, "TWf2012:01 Table C1");
        return shear;
    }

    private double DepthFactor(Working? working)
    {
        const string Clause = "TWf2012:01 4.7.2(e)";
        var larger = Length.Max(Timber.Breadth, Timber.Depth).Mm;
        if (larger > 300.001) throw new NotCheckedException($"{Timber} is over the 300 mm for which {Clause} gives a depth factor.", "Use a smaller section, or steel.");
        if (larger <= 72)
        {
            working?.Given("Depth factor, up to 72 mm", "K_7", 1.17, "", Clause);
            return 1.17;
        }

        var factor = Math.Pow(300 / larger, 0.11);
        working?.Add("Depth factor, from the larger nominal size", "K_7", $"(300 / {larger:d_nom})^0.11", factor, "", Clause);
        return factor;
    }
}
