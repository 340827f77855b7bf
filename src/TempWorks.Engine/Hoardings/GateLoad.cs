using TempWorks.Engine.Checks;
using TempWorks.Engine.Wind;

namespace TempWorks.Engine.Hoardings;

/// <summary>
/// The loads on a gate post: its whole leaf, and the hoarding beside it. A closed leaf is the free end of a long
/// wall, and an open one a short wall at right angles, with the wind on it and on the hoarding at once.
/// </summary>
/// <param name="Face">The height, pressures and crowd at the gate, and the least coefficient of a solid leaf: zero indoors.</param>
/// <param name="Coefficient">The supplier's force coefficient on the leaf's whole area, for mesh; null for a solid leaf.</param>
internal sealed record GateLoad(Length Width, Force Weight, FaceLoad Face, double? Coefficient, PostLoad Hoarding) : IBaseLoad
{
    private const string Clause = "TWf2012:01 7.3";

    public bool HasCrowd => Face.HasCrowd || Hoarding.HasCrowd;

    public Length? Spacing => Hoarding.Spacing;

    public Length ShareOf(Length width) => Hoarding.ShareOf(width);

    /// <summary>The resultants, from whichever position of the gate gives more of each.</summary>
    public (Moment Moment, Force Shear) At(LoadCase loadCase, DesignBasis basis, Working? working)
    {
        (Moment Moment, Force Shear) Resultant(bool open)
        {
            var (across, along) = Axes(open, loadCase, basis, working);
            var moment = Moment.KilonewtonMetres(Math.Sqrt(Math.Pow(across.Moment.Knm, 2) + Math.Pow(along.Moment.Knm, 2)));
            var shear = Force.Kilonewtons(Math.Sqrt(Math.Pow(across.Shear.Kn, 2) + Math.Pow(along.Shear.Kn, 2)));
            working?.Add("Resultant moment", open ? "M_open" : "M_closed", $"√({across.Moment:M_x}² + {along.Moment:M_y}²)", moment, "statics");
            working?.Add("Resultant shear", open ? "Q_open" : "Q_closed", $"√({across.Shear:Q_x}² + {along.Shear:Q_y}²)", shear, "statics");
            return (moment, shear);
        }

        var (closed, opened) = (Resultant(open: false), Resultant(open: true));
        var (moment, shear) = (Moment.Max(closed.Moment, opened.Moment), Force.Max(closed.Shear, opened.Shear));
        working?.Add("Moment at the gate post's foot", "M_0", $"max({closed.Moment:M_closed}, {opened.Moment:M_open})", moment, Clause);
        working?.Add("Shear at the gate post's foot", "Q_0", $"max({closed.Shear:Q_closed}, {opened.Shear:Q_open})", shear, Clause);
        return (moment, shear);
    }

    /// <summary>The actions across the line of the hoarding (x) and along it (y).</summary>
    public ((Moment Moment, Force Shear) Across, (Moment Moment, Force Shear) Along) Axes(bool open, LoadCase loadCase, DesignBasis basis, Working? working)
    {
        var (wall, leaf) = (Hoarding.At(loadCase, basis, working), OnLeaf(open, loadCase, basis, working));
        var sag = basis.WeightFactor * Weight * Width / 2;
        working?.Add("Moment from the leaf's weight", "M_G", $"{basis.WeightFactor:γ_G} × {Weight:G} × {Width:b} / 2", sag, Clause);
        var (across, along) = open ? ((wall.Moment + sag, wall.Shear), leaf) : ((wall.Moment + leaf.Moment, wall.Shear + leaf.Shear), (sag, Force.Zero));
        if (working is null) return (across, along);

        var (position, weight, wind) = (open ? "open" : "closed", Working.Term("M_G", sag), Working.Term("M_leaf", leaf.Moment));
        working.Add($"Across the hoarding, gate {position}", "M_x", $"{wall.Moment:M_0} + {(open ? weight : wind)}", across.Item1, Clause);
        working.Add($"Along the hoarding, gate {position}", "M_y", $"{(open ? wind : weight)}", along.Item1, Clause);
        return (across, along);
    }

    public (Moment Moment, Force Shear) OnLeaf(bool open, LoadCase loadCase, DesignBasis basis, Working? working)
    {
        // Nobody leans on a leaf that stands open inside the site.
        var face = Face with { Coefficient = Face.Coefficient == 0 ? 0 : Coefficient ?? Math.Max(Face.Coefficient, MeanCoefficient(open)) };
        var (pressure, line) = (face.PressureIn(loadCase), open ? LineLoad.Zero : face.LineIn(loadCase));
        var shear = ((pressure * face.Height) + line) * Width;
        var moment = (pressure * face.Height * Width * face.Height / 2) + (line * Width * face.LineHeight(loadCase));
        if (working is null) return (moment, shear);

        var position = open ? "open" : "closed";
        working.Given($"Mean coefficient on the {position} leaf", "c_p,net", face.Coefficient, "", Coefficient is null ? "TWf2012:01 Table B.2" : "supplier");
        face.Explain(loadCase, basis, "", working);
        working.Add($"Force on the {position} leaf", "Q_leaf", $"({pressure:p} × {face.Height:h} + {line:f}) × {Width:b}", shear, Clause);
        working.Add("Its moment at the ground", "M_leaf", $"({pressure:p} × {face.Height:h}² / 2 + {line:f} × {face.LineHeight(loadCase):z}) × {Width:b}", moment, Clause);
        return (moment, shear);
    }

    private double MeanCoefficient(bool open)
    {
        // An open leaf has two free edges, so each half takes the zones of one.
        var (ratio, reach) = open ? (Width / Face.Height, Width / Face.Height / 2) : (double.PositiveInfinity, Width / Face.Height);
        double[] edges = [0, .. WallCoefficients.ZoneEnds, double.PositiveInfinity];
        return Enumerable.Range(0, 4).Sum(zone => WallCoefficients.AtFreeEnd((Zone)zone, ratio) * (Math.Min(edges[zone + 1], reach) - Math.Min(edges[zone], reach))) / reach;
    }
}
