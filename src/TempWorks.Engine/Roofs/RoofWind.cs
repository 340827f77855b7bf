using TempWorks.Engine.Checks;

namespace TempWorks.Engine.Roofs;

/// <summary>What stands beneath the low eaves.</summary>
/// <param name="Height">Down to where the supports stand.</param>
/// <param name="Sheeted">Down to the foot of the sheeting; null when there are no walls at all.</param>
internal sealed record Walls(Length Height, Length? Sheeted, bool SheetedGables);

/// <param name="Ratio">Its area over that of all the other openings.</param>
internal sealed record DominantOpening(OpeningFace Face, double Ratio);

/// <summary>A force along the ridge, and its height above the base.</summary>
internal readonly record struct Push(string Name, Force Force, Length Height);

/// <summary>The wind on one roof, its walls and its gables (NASC TG9 Appendix E).</summary>
internal sealed class RoofWind
{
    public const double Windward = 0.8;
    public const double Leeward = -0.5;

    private readonly DominantOpening? opening;
    private readonly double friction;

    public RoofWind(RoofShape shape, Enclosure enclosure, Pressure peak, Walls walls, double friction,
        DominantOpening? opening, IReadOnlyList<OwnCoefficient> own)
    {
        (Shape, IsEnclosed, Peak, Walls, this.friction, this.opening) = (shape, enclosure == Enclosure.Enclosed, peak, walls, friction, opening);
        Coefficients = new RoofCoefficients(shape.IsDuoPitch, enclosure, shape.Pitch, own);
        Zones = new WindZones(shape, enclosure, Coefficients);
    }

    public RoofShape Shape { get; }

    public bool IsEnclosed { get; }

    public Pressure Peak { get; }

    public Walls Walls { get; }

    public RoofCoefficients Coefficients { get; }

    public WindZones Zones { get; }

    /// <summary>The greatest net suction anywhere on the roof, as a magnitude.</summary>
    public Pressure WorstUplift =>
        Peak * Math.Max(0, Zones.Directions.Max(wind => Internal(wind).Max() - Zones.Of(wind).Min(patch => patch.Coefficient.Of(false))));

    public Pressure WorstDownward =>
        Peak * Math.Max(0, Zones.Directions.Max(wind => Zones.Of(wind).Max(patch => patch.Coefficient.Of(true)) - Internal(wind).Min()));

    /// <summary>The greatest net pressure on a wall or gable, in or out.</summary>
    public Pressure WorstOnWalls => Peak * (IsEnclosed
        ? Zones.Directions.SelectMany(Internal).Max(inside => Math.Max(Windward - inside, inside - Leeward))
        : Windward - Leeward);

    /// <summary>The greatest and least c_pi. A dominant opening may face the wind or not, and may be shut.</summary>
    public IReadOnlyList<double> Internal(WindDirection direction)
    {
        if (!IsEnclosed) return [0];
        if (opening is not { Ratio: >= 2 }) return [0.2, -0.3];
        var share = 0.75 + (0.15 * Math.Min(1, opening.Ratio - 2));
        var faces = opening.Face == OpeningFace.Gable == (direction == WindDirection.Along);
        return [faces ? share * Windward : 0.2, share * Leeward];
    }

    /// <summary>The depth of sheeting on one side. The high side of a mono-pitch is the deeper by the rise.</summary>
    public Length WallDepth(int side) => Walls.Sheeted is { } sheeted ? sheeted + Length.Metres(Shape.LevelAt(side * Shape.Span.M)) : Length.Zero;

    /// <summary>Friction across the span, for each metre of the roof's length.</summary>
    public LineLoad DragAcross => friction * Peak * (Rubbed(Shape.Span, Shape.Length) / Shape.Cos);

    public Force GableForce(Working? working = null)
    {
        if (!Walls.SheetedGables) return Force.Zero;

        // Each gable of a canopy has the wind on both faces.
        var (count, wall) = (IsEnclosed ? 1 : 2, Walls.Sheeted ?? Length.Zero);
        var force = count * (Windward - Leeward) * Peak * (Shape.Span * (wall + (Shape.Rise / 2)));
        working?.Add("Wind on the gables", "F_gable", $"{count} × (0.8 + 0.5) × {Peak:q_p} × {Shape.Span:L} × ({wall:h_wall} + {Shape.Rise:r} / 2)",
            force, "NASC TG9 6.5");
        return force;
    }

    public Force FrictionAlong(Working? working = null)
    {
        var (girth, rubbed) = (Shape.Girth + WallDepth(0) + WallDepth(1), Rubbed(Shape.Length, Shape.Span));
        var force = friction * Peak * (girth * rubbed);
        working?.Add("Friction along the roof and walls", "F_fr", $"{friction:c_fr} × {Peak:q_p} × {girth:girth} × {rubbed:l_fr}",
            force, "BS EN 1991-1-4 7.5");
        return force;
    }

    public IEnumerable<Push> AlongTheRidge()
    {
        var top = Walls.Height + Shape.Rise;
        yield return new Push("gables", GableForce(), top - (((Walls.Sheeted ?? Length.Zero) + Shape.Rise) / 2));
        yield return new Push("friction", FrictionAlong(), top);
    }

    public void Record(Working working)
    {
        foreach (var direction in Zones.Directions)
        {
            var wind = WindCases.Title(direction, Shape);
            if (IsEnclosed)
            {
                var width = direction == WindDirection.Along ? Shape.Span : Shape.Length;
                working.Add($"{wind}: size of the zones", "e", $"min({width:b}, 2 × {Shape.Height:h})", Zones.Scale(direction), "m", "BS EN 1991-1-4 7.2");
                foreach (var inside in Internal(direction)) working.Given($"{wind}: internal pressure", "c_pi", inside, "", RoofPressure.Clause);
            }

            foreach (var zone in Zones.Of(direction).Select(patch => patch.Zone).Distinct())
            {
                var (coefficient, name, symbol) = (Coefficients.Of(direction, zone), RoofCoefficients.Name(zone), IsEnclosed ? "c_pe" : "c_p,net");
                working.Given($"{wind}: zone {name}, upward", symbol, coefficient.Suction.Value, "", coefficient.Suction.Source);
                if (coefficient.Pressure is { } down) working.Given($"{wind}: zone {name}, downward", symbol, down.Value, "", down.Source);
            }
        }

        if (!IsEnclosed)
        {
            var (suction, overall) = (Coefficients.Overall.Suction, Coefficients.Overall.Pressure!.Value);
            working.Given("Overall force coefficient, upward", "c_f", suction.Value, "", suction.Source);
            working.Given("Overall force coefficient, downward", "c_f", overall.Value, "", overall.Source);
        }

        GableForce(working);
        FrictionAlong(working);
    }

    /// <summary>The length that the wind rubs: both faces of a canopy, or what lies beyond min(2b, 4h) of a building.</summary>
    private Length Rubbed(Length depth, Length width) => IsEnclosed ? Length.Max(Length.Zero, depth - Length.Min(2 * width, 4 * Shape.Height)) : 2 * depth;
}
