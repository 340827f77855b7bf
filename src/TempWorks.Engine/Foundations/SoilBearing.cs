using TempWorks.Engine.Checks;

namespace TempWorks.Engine.Foundations;

/// <summary>Bearing by Annex D of BS EN 1997-1, and sliding, from characteristic soil parameters (IHE 5.15). With both strengths, both are checked.</summary>
internal sealed record SoilBearing(UnitWeight Weight, Angle? Friction, Pressure? UndrainedStrength) : IBearing
{
    public static readonly CheckKind Sliding = new("foundation.sliding", "Base sliding", "BS EN 1997-1 6.5.3");

    private const string Undrained = "BS EN 1997-1 D.3";
    private const string Drained = "BS EN 1997-1 D.4";
    private static readonly UnitWeight Water = UnitWeight.KilonewtonsPerCubicMetre(9.81);

    public IEnumerable<string> Assumptions =>
    [
        "The soil parameters are characteristic values from a site investigation, and hold to well below the base, which is cast against the ground. "
            + "Settlement is not checked.",
        .. Friction is null ? ["Only undrained bearing is checked, since no angle of friction is given."]
            : new[] { "Drained bearing takes no effective cohesion, and the water table at the underside of the base." },
        .. UndrainedStrength is null ? ["The soil is sand or gravel that drains freely, since no undrained strength is given. Clay needs one."] : Array.Empty<string>(),
    ];

    public IEnumerable<string> Advice(SpreadBase block) => ["Inspect the formation before concreting, to confirm the soil that the site investigation found."];

    public IEnumerable<Check> Checks(SpreadBase block, IReadOnlyList<SpreadCase> cases, Length top)
    {
        (SpreadCase Case, bool IsDrained)[] states =
            [.. cases.Where(_ => Friction is not null).Select(each => (each, true)), .. cases.Where(_ => UndrainedStrength is not null).Select(each => (each, false))];
        static string Name((SpreadCase Case, bool IsDrained) state) => $"{state.Case.Name}, {(state.IsDrained ? "drained" : "undrained")}";

        yield return Check.Run(SpreadBase.Bearing, working => Outcome.Worst(states, Name, (state, w) =>
        {
            var reaction = block.Under(state.Case, w);
            var loaded = block.Loaded(reaction, w);
            var (pressure, depth) = (block.BearingPressure(reaction, loaded, w), state.Case.HasBackfill ? block.FoundingDepth : block.Thickness);
            var ratio = Math.Min(loaded / block.Width, block.Width / loaded);
            w?.Add("Overburden", "q", $"{Weight:γ} × {depth:d}", Weight * depth, "BS EN 1997-1 D.1");
            w?.Add("Shorter side over longer", "r", $"min({loaded:L′} / {block.Width:w}, {block.Width:w} / {loaded:L′})", ratio, "", "BS EN 1997-1 D.1");
            return (pressure, state.IsDrained
                ? DrainedResistance(Tangent(state.Case, w), reaction, loaded, block.Width, ratio, Weight * depth, w)
                : UndrainedResistance(Strength(state.Case, w), reaction.Horizontal / (loaded * block.Width), ratio, Weight * depth, w));
        }, working));

        yield return Check.Run(Sliding, working => Outcome.Worst(states, Name, (state, w) =>
        {
            var reaction = block.Under(state.Case, w);
            if (state.IsDrained)
            {
                var tangent = Tangent(state.Case, w);
                w?.Add("Sliding resistance", "R_d", $"min({tangent:tanφ′_d}, 0.4) × {reaction.Vertical:W_d}", Math.Min(tangent, 0.4) * reaction.Vertical, "IHE 2.5.5");
                return (reaction.Horizontal, Math.Min(tangent, 0.4) * reaction.Vertical);
            }

            var (loaded, strength) = (block.Loaded(reaction, w), Strength(state.Case, w));
            var resistance = Force.Min(strength * (loaded * block.Width), 0.4 * reaction.Vertical);
            w?.Add("Sliding resistance", "R_d", $"min({loaded:L′} × {block.Width:w} × {strength:c_u,d}, 0.4 × {reaction.Vertical:W_d})", resistance, "IHE 2.5.5");
            return (reaction.Horizontal, resistance);
        }, working));
    }

    private static NotCheckedException Slides() => new("The base slides, so its bearing resistance cannot be worked out.", "Use a larger, heavier base.");

    private static Pressure UndrainedResistance(Pressure strength, Pressure shear, double ratio, Pressure overburden, Working? working)
    {
        if (shear > strength) throw Slides();
        var (shape, inclination) = (1 + (0.2 * ratio), 0.5 * (1 + Math.Sqrt(1 - (shear / strength))));
        var resistance = ((Math.PI + 2) * shape * inclination * strength) + overburden;
        working?.Add("Shape factor", "s_c", $"1 + 0.2 × {ratio:r}", shape, "", Undrained);
        working?.Given("Horizontal force over the area that bears", "τ", shear, Undrained);
        working?.Add("Inclination factor", "i_c", $"0.5 × (1 + √(1 − {shear:τ} / {strength:c_u,d}))", inclination, "", Undrained);
        working?.Add("Undrained bearing resistance", "R_d", $"(π + 2) × {strength:c_u,d} × {shape:s_c} × {inclination:i_c} + {overburden:q}", resistance, Undrained);
        return resistance;
    }

    private Pressure DrainedResistance(double tangent, BaseReaction reaction, Length loaded, Length width, double ratio, Pressure overburden, Working? working)
    {
        if (reaction.Horizontal >= reaction.Vertical) throw Slides();
        var angle = Angle.FromRadians(Math.Atan(tangent));
        var nq = Math.Exp(Math.PI * tangent) * Math.Pow(Math.Tan((Math.PI / 4) + (angle.Radians / 2)), 2);
        var (ngamma, sq, sgamma) = (2 * (nq - 1) * tangent, 1 + (ratio * Math.Sin(angle.Radians)), 1 - (0.3 * ratio));

        // The force runs along L′, so this is m_B when that is the shorter side and m_L when it is the longer.
        var (m, k) = ((2 + (loaded / width)) / (1 + (loaded / width)), 1 - (reaction.Horizontal / reaction.Vertical));
        var (submerged, breadth) = (Weight - Water, Length.Min(loaded, width));
        var resistance = (nq * sq * Math.Pow(k, m) * overburden) + (0.5 * ngamma * sgamma * Math.Pow(k, m + 1) * (submerged * breadth));
        working?.Given("Design angle of friction", "φ′_d", angle, Drained);
        working?.Add("Bearing factor", "N_q", $"exp(π × {tangent:tanφ′_d}) × tan(45 + {angle:φ′_d} / 2)²", nq, "", Drained);
        working?.Add("Bearing factor", "N_γ", $"2 × ({nq:N_q} − 1) × {tangent:tanφ′_d}", ngamma, "", Drained);
        working?.Add("Shape factor", "s_q", $"1 + {ratio:r} × sin({angle:φ′_d})", sq, "", Drained);
        working?.Add("Shape factor", "s_γ", $"1 − 0.3 × {ratio:r}", sgamma, "", Drained);
        working?.Add("Inclination exponent", "m", $"(2 + {loaded:L′} / {width:w}) / (1 + {loaded:L′} / {width:w})", m, "", Drained);
        working?.Add("Inclination term", "k", $"1 − {reaction.Horizontal:H_d} / {reaction.Vertical:W_d}", k, "", Drained);
        working?.Add("Submerged weight", "γ′", $"{Weight:γ} − {Water:γ_w}", submerged, Drained);
        working?.Add(
            "Drained bearing resistance", "R_d",
            $"{overburden:q} × {nq:N_q} × {sq:s_q} × {k:k}^({m:m}) + 0.5 × {submerged:γ′} × {breadth:B′} × {ngamma:N_γ} × {sgamma:s_γ} × {k:k}^({m:m} + 1)",
            resistance, Drained);
        return resistance;
    }

    private double Tangent(SpreadCase loadCase, Working? working)
    {
        var tangent = Math.Tan(Friction!.Value.Radians) / loadCase.Factors.OnFriction;
        working?.Add("Design friction", "tanφ′_d", $"tan({Friction.Value:φ′}) / {loadCase.Factors.OnFriction:γ_φ}", tangent, "", "IHE Table 5.1");
        return tangent;
    }

    private Pressure Strength(SpreadCase loadCase, Working? working)
    {
        var strength = UndrainedStrength!.Value / loadCase.Factors.OnUndrainedStrength;
        working?.Add("Design undrained strength", "c_u,d", $"{UndrainedStrength.Value:c_u} / {loadCase.Factors.OnUndrainedStrength:γ_cu}", strength, "IHE Table 5.1");
        return strength;
    }
}
