using TempWorks.Engine.Checks;
using TempWorks.Engine.Combinations;
using TempWorks.Engine.Hoardings;

namespace TempWorks.Engine.Foundations;

/// <summary>A stay from a post down to the site end of its frame.</summary>
/// <param name="SafeLoad">The least of the stay as a strut, as a tie, and its joints.</param>
internal sealed record Brace(Length Height, Force SafeLoad);

/// <summary>Weight on a block or a frame, tipping about either edge and sliding (TWf2012:01 4.8.5, Appendix G).</summary>
/// <param name="Centre">From the public edge to the centre of the weight.</param>
/// <param name="Controlled">Whether the weight is known, as for a concrete block and not for bags of rubble; null when not stated.</param>
/// <param name="FrictionFactor">The agreed γ_f,Rd for limit state.</param>
internal sealed record Kentledge(Length Width, Length Centre, Force Weight, double FrictionCoefficient, bool? Controlled = null, double? FrictionFactor = null, Brace? Brace = null)
    : HoardingFoundation
{
    public static readonly CheckKind Overturning = new(OverturningId, "Kentledge overturning", "TWf2012:01 4.6.2(b), G.1");
    public static readonly CheckKind Sliding = new("foundation.sliding", "Kentledge sliding", "TWf2012:01 4.6.4, G.2");
    public static readonly CheckKind BraceForce = new("foundation.brace", "Brace", "TWf2012:01 4.3");

    /// <summary>Posts this close have no room for a block or a frame each.</summary>
    private static readonly Length Twinned = Length.Metres(0.25);

    public override IEnumerable<string> Assumptions
    {
        get
        {
            yield return "The kentledge is fixed to its post, on firm level ground, and its friction coefficient is a lower bound.";
            if (Controlled is null) yield return "The kentledge is a carefully controlled weight, such as a concrete block.";
            if (Brace is not null) yield return "A braced post is still checked as a full cantilever, which errs on the safe side. The frame's base member is not checked.";
        }
    }

    private bool IsControlled => Controlled ?? true;

    public override IEnumerable<Check> Checks(IBaseLoad load, DesignBasis basis)
    {
        yield return Check.Run(Overturning, working => basis.Worst(load.HasCrowd, (loadCase, w) => Tip(load, loadCase, basis, w), working));
        yield return Check.Run(Sliding, working => basis.Worst(load.HasCrowd, (loadCase, w) => Slide(load, loadCase, basis, w), working));
        if (Brace is { } brace)
            yield return Check.Run(BraceForce, working => basis.Unfactored.Worst(load.HasCrowd, (loadCase, w) => Stay(brace, load, loadCase, basis.Unfactored, w), working));
    }

    private Force WeightAt(IBaseLoad load, Working? working)
    {
        if (load.Spacing is not { } spacing || spacing > Twinned) return Weight;
        working?.Add(Figures.Text($"Weight, shared with a post {spacing} away"), "W", $"{Weight:W_block} / 2", Weight / 2, "statics");
        return Weight / 2;
    }

    private (Moment, Moment) Tip(IBaseLoad load, LoadCase loadCase, DesignBasis basis, Working? working)
    {
        if (Centre >= Width) throw new NotCheckedException("The centre of the kentledge lies outside its base.", "Make foundation.centre_m less than foundation.width_m.");
        var moment = load.At(loadCase, basis, working).Moment;
        var (safety, stabilising) = (basis.IsLimitState || IsControlled ? basis.StabilityFactor : 1.67, basis.StabilisingFactor(IsControlled));
        var lever = loadCase.FromPublicSide ? Width - Centre : Centre;
        var weight = WeightAt(load, working);
        var restoring = stabilising * weight * lever;
        working?.Add("Overturning moment", "M_ot", $"{safety:FoS} × {moment:M_0}", safety * moment, Overturning.Clause);
        working?.Given($"Lever arm to the {(loadCase.FromPublicSide ? "site" : "public")} edge of a base {Figures.Text($"{Width}")} wide", "a", lever, "TWf2012:01 G.1");
        if (basis.IsLimitState) working?.Add("Restoring moment", "M_r", $"{stabilising:γ_G} × {weight:W} × {lever:a}", restoring, "TWf2012:01 G.1");
        else working?.Add("Restoring moment", "M_r", $"{weight:W} × {lever:a}", restoring, "TWf2012:01 G.1");
        return (safety * moment, restoring);
    }

    private (Force, Force) Slide(IBaseLoad load, LoadCase loadCase, DesignBasis basis, Working? working)
    {
        var shear = load.At(loadCase, basis, working).Shear;
        var demand = basis.StabilityFactor * shear;
        working?.Add("Sliding force", "Q_s", $"{basis.StabilityFactor:FoS} × {shear:Q_0}", demand, Sliding.Clause);
        var weight = WeightAt(load, working);
        if (!basis.IsLimitState)
        {
            working?.Add("Friction", "Q_r", $"{FrictionCoefficient:μ} × {weight:W}", FrictionCoefficient * weight, "TWf2012:01 G.2");
            return (demand, FrictionCoefficient * weight);
        }

        var stabilising = basis.StabilisingFactor(IsControlled);
        working?.Add("Design weight", "N_d", $"{stabilising:γ_G} × {weight:W}", stabilising * weight, "TWf2012:01 4.6.3(b)");
        return (demand, Friction.Restraint(
            FrictionCoefficient, Friction.RestraintFactor(FrictionFactor, basis.VariableFactor, stabilising, working), stabilising * weight, working));
    }

    private (Force, Force) Stay(Brace brace, IBaseLoad load, LoadCase loadCase, DesignBasis basis, Working? working)
    {
        var moment = load.At(loadCase, basis, working).Moment;
        var force = moment / brace.Height * (Math.Sqrt((brace.Height.M * brace.Height.M) + (Width.M * Width.M)) / Width.M);
        working?.Add("Force in the brace", "N", $"{moment:M_0} / {brace.Height:h_b} × √({brace.Height:h_b}² + {Width:B}²) / {Width:B}", force, "statics");
        working?.Given("Safe load of the brace and its joints", "N_adm", brace.SafeLoad, "TWf2012:01 5.5");
        return (force, brace.SafeLoad);
    }
}
