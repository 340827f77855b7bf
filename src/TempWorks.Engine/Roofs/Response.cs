namespace TempWorks.Engine.Roofs;

/// <summary>What is read from a <see cref="Response"/>, in kN and m.</summary>
internal enum Effect
{
    /// <summary>At each station of the truss, sagging positive.</summary>
    Moment,
    Shear,

    /// <summary>At each station, tension positive.</summary>
    Axial,

    /// <summary>In each member, as the mean of its ends.</summary>
    Tension,

    /// <summary>On each bearing.</summary>
    Down,

    /// <summary>On each bearing, towards the second side.</summary>
    Across,

    /// <summary>The wind on each side's wall that goes straight to the support and not through the frame, towards the second side.</summary>
    Wall,

    /// <summary>The wind on each metre of each side's outer standard.</summary>
    OnStandard,

    /// <summary>The whole load on the frame: downward; towards the second side; and this line's share along the ridge.</summary>
    Vertical,
    Horizontal,
    Along,
}

/// <summary>Every effect of one load on a truss line, in one array so that loads add up quickly.</summary>
internal sealed class Response
{
    private readonly int[] starts;
    private readonly double[] values;

    public Response(int stations, int members, int bearings)
    {
        int[] counts = [stations, stations, stations, members, bearings, bearings, 2, 2, 1, 1, 1];
        starts = new int[counts.Length + 1];
        for (var i = 0; i < counts.Length; i++) starts[i + 1] = starts[i] + counts[i];
        values = new double[starts[counts.Length]];
    }

    private Response(int[] starts) => (this.starts, values) = (starts, new double[starts[starts.Length - 1]]);

    public double this[Effect effect, int index = 0]
    {
        get => values[starts[(int)effect] + index];
        set => values[starts[(int)effect] + index] = value;
    }

    public static Response Sum(IReadOnlyList<Term> terms)
    {
        var sum = new Response(terms[0].Response.starts);
        foreach (var term in terms)
        {
            var (from, to, factor) = (term.Response.values, sum.values, term.Factor);
            for (var i = 0; i < to.Length; i++) to[i] += factor * from[i];
        }

        return sum;
    }

    /// <summary>Where an effect is largest, of either sign.</summary>
    public int Peak(Effect effect)
    {
        var (start, end) = (starts[(int)effect], starts[(int)effect + 1]);
        var (peak, size) = (start, 0.0);
        for (var i = start; i < end; i++)
        {
            if (values[i] > size || -values[i] > size) (peak, size) = (i, Math.Abs(values[i]));
        }

        return peak - start;
    }
}

/// <summary>One load, solved with the eaves tie working and, where there is one, slack.</summary>
/// <param name="Symbol">TG9's name for the action, as in Q5.</param>
internal sealed record BasicLoad(string Symbol, string Name, Response Taut, Response? Slack);

internal readonly record struct Term(BasicLoad Load, double Factor, bool IsSlack = false)
{
    public Response Response => IsSlack ? Load.Slack! : Load.Taut;
}

/// <summary>One arrangement of the loads of a combination. Self-weight is the first term.</summary>
/// <param name="AtEdge">Whether only the trusses near a gable meet it.</param>
internal sealed record Arrangement(string Case, bool AtEdge, IReadOnlyList<Term> Terms)
{
    public Response Total => field ??= Response.Sum(Terms);
}
