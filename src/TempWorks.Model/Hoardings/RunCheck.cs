using System.Globalization;
using TempWorks.Engine.Wind;
using TempWorks.Model.Layout;
using TempWorks.Model.Results;

namespace TempWorks.Model.Hoardings;

/// <summary>The posts and bays of each run, in order. A post that stands in two runs is reported with the first.</summary>
/// <param name="besideGates">The end posts beside gates, each with what keeps it from passing, if anything does.</param>
internal sealed class RunCheck(Calculator calculator, IReadOnlyDictionary<Leg, LegLoads> loads, ILookup<PostSite, Refused?> besideGates, ISet<string> takenIds)
{
    private static readonly string[] ZoneNames = ["A", "B", "C", "D"];

    private readonly Dictionary<PostSite, Checked> posts = [];
    private readonly Dictionary<Hoarding, List<Checked>> parts = new(ByReference<Hoarding>.Instance);
    private readonly Dictionary<Hoarding, string[]> idLists = new(ByReference<Hoarding>.Instance);
    private readonly Dictionary<LegLoads, (int Station, double From, double To, Refused Refusal)[]> overhangs = [];

    /// <summary>For each sign on a hoarding, the posts that carry it.</summary>
    public List<(string Sign, ElementResult Post)> UnderSigns { get; } = [];

    public static string NameOf(Zone zone) => ZoneNames[(int)zone];

    /// <summary>The bays that a modelled hoarding lies in, and the posts that carry them.</summary>
    public IReadOnlyList<Checked> PartsOf(Hoarding hoarding) => parts.TryGetValue(hoarding, out var found) ? found : [];

    public void Check(ZonedRun run, List<Checked> into)
    {
        var (postCount, bayCount) = (0, 0);
        string Name(string prefix, int number)
        {
            var id = run.Run.Id + prefix + number.ToString(CultureInfo.InvariantCulture);
            while (takenIds.Contains(id)) id += "'";
            return id;
        }

        foreach (var leg in run.Legs.Select(leg => loads[leg]))
        {
            foreach (var post in leg.Leg.Stations.SelectMany(station => station.Posts, (station, post) => (station, post)))
            {
                if (posts.ContainsKey(post.post)) continue;
                postCount++;
                if (post.post.Source is null) post.post.Id = Name(".P", postCount);
                into.Add(posts[post.post] = Post(post.post, leg.Leg, post.station));
            }

            foreach (var (station, from, to, refusal) in OverhangsOf(leg).Where(overhang => overhang.From == leg.Leg.From))
                into.Add(Bay(Name(".B", ++bayCount), leg, station, station, from, to, [refusal]));
            for (var i = 0; i < leg.BayCount; i++)
            {
                var trials = new List<Trial>(1);
                calculator.AddBay(trials, leg.Leg, leg.End(i), leg.End(i + 1), leg.Bay(i)!);
                into.Add(Bay(Name(".B", ++bayCount), leg, i, i + 1, leg.Chainage(i), leg.Chainage(i + 1), trials));
            }

            foreach (var (station, from, to, refusal) in OverhangsOf(leg).Where(overhang => overhang.From != leg.Leg.From))
                into.Add(Bay(Name(".B", ++bayCount), leg, station, station, from, to, [refusal]));

            // The end posts carry whatever face runs on past them, however little.
            if (leg.Leg.IsLoop) continue;
            if (leg.Chainage(0) > leg.Leg.From + Tolerances.Noise) Carry(leg.Leg.Between(leg.Leg.From, leg.Chainage(0)), null, leg.StationAt(0));
            if (leg.Chainage(leg.BayCount) < leg.Leg.To - Tolerances.Noise) Carry(leg.Leg.Between(leg.Chainage(leg.BayCount), leg.Leg.To), null, leg.StationAt(leg.BayCount));
        }
    }

    private static Stretch Windiest(List<Stretch> stretches)
    {
        var worst = stretches[0];
        foreach (var stretch in stretches)
        {
            if (stretch.Wind.Coefficient > worst.Wind.Coefficient || (stretch.Wind.Coefficient == worst.Wind.Coefficient && stretch.Wind.Zone < worst.Wind.Zone)) worst = stretch;
        }

        return worst;
    }

    private (int Station, double From, double To, Refused Refusal)[] OverhangsOf(LegLoads leg) => overhangs.TryGetValue(leg, out var found) ? found : overhangs[leg] = [.. leg.Overhangs()];

    private OtherLegs? OthersOn(PostSite post, Leg leg, Station station) =>
        InLine.With(post, leg, station).Aggregate((OtherLegs?)null, (others, use) => new OtherLegs(loads[use.Leg].On(use.Station.Index), others));

    private Checked Post(PostSite post, Leg home, Station at)
    {
        var traits = (post.Source is null ? PostTraits.LaidOut : 0) | (post.Uses.Count > 1 ? PostTraits.Corner : 0) | (besideGates.Contains(post) ? PostTraits.BesideGate : 0);
        var (trials, around, places) = (new List<Trial>(1), new List<Stretch>(2), new (LegLoads, int, int)[post.Uses.Count]);
        for (var i = 0; i < places.Length; i++)
        {
            var (leg, station) = (loads[post.Uses[i].Leg], post.Uses[i].Station);
            places[i] = (leg, station.Index, station.Index);
            around.AddRange(leg.Leg.Around(station.Chainage));
            var others = places.Length > 1 ? OthersOn(post, leg.Leg, station) : null;
            var own = leg.On(station.Index) with { TwinM = InLine.TwinOf(post, leg.Leg, station) };
            calculator.AddPost(trials, leg.Leg, station.Chainage, own, post.Source, traits, others);
            foreach (var overhang in OverhangsOf(leg))
            {
                if (overhang.Station == station.Index) trials.Add(overhang.Refusal);
            }
        }

        if ((traits & PostTraits.BesideGate) != 0) trials.AddRange(besideGates[post].OfType<Refused>());
        if (post.Source?.Problem is { } unread) trials = [new Refused(unread)];

        var calculation = calculator.Of(trials);
        var build = (trials.Count == 1 ? trials[0] : trials.OrderByDescending(trial => calculator.Of(trial).Governing?.Utilisation).First()).Build;
        var result = Placed(post.Id, ElementKind.Post, post.Source?.Assumptions is [_, ..] read ? calculation.With(assumptions: read) : calculation, around, Windiest(around)) with
        {
            Source = post.Source,
            At = post.At,
            Run = home.Run.Id,
            ChainageM = at.Chainage,
            Type = build?.Name ?? around[0].Segment.Pieces[0].Type,
            Detail = build?.PostDetail,
        };
        return new Checked(result, trials, places);
    }

    private Checked Bay(string id, LegLoads leg, int first, int last, double from, double to, List<Trial> trials)
    {
        var (run, stretches, middle) = (leg.Leg.Run, leg.Leg.Between(from, to), (from + to) / 2);
        var build = trials[trials.Count - 1].Build;
        var result = Placed(id, ElementKind.Bay, calculator.Of(trials), stretches, stretches.Count == 1 ? stretches[0] : Windiest(leg.Leg.Around(middle))) with
        {
            At = run.PointAt(leg.Leg.IsLoop ? middle : Math.Max(leg.Leg.From, Math.Min(leg.Leg.To, middle))),
            Path = leg.Leg.IsLoop ? run.PathBetween(from, to) : run.PathBetween(Math.Max(from, leg.Leg.From), Math.Min(to, leg.Leg.To)),
            Run = run.Id,
            ChainageM = run.Wrap(middle),
            Type = build?.Name ?? stretches[0].Segment.Pieces[0].Type,
            Detail = new BayDetail(build?.Type ?? new(), to - from, IsOverhang: first == last),
        };
        var bay = new Checked(result, trials, [(leg, first, last)]);
        Carry(stretches, bay, leg.StationAt(first));
        Carry(stretches, null, leg.StationAt(last));
        return bay;
    }

    private ElementResult Placed(string id, ElementKind kind, Engine.Checks.Calculation calculation, List<Stretch> stretches, Stretch zoned)
    {
        var (piece, facing, isOnePiece) = (zoned.Segment.Pieces[0], Facing.Of(zoned.Segment), true);
        foreach (var stretch in stretches)
        {
            isOnePiece &= stretch.Segment.Pieces is [var only] && ReferenceEquals(only, piece);
            if (stretch.Segment != zoned.Segment && Facing.Of(stretch.Segment) is var other && other.HeightM > facing.HeightM) facing = other;
        }

        if (!idLists.TryGetValue(piece, out var alone)) idLists[piece] = alone = [piece.Id];
        return new ElementResult(id, kind, calculation)
        {
            Zone = NameOf(zoned.Wind.Zone),
            BaseM = facing.BaseM,
            HeightM = facing.IsKnown ? facing.HeightM : null,
            Hoardings = isOnePiece ? alone : [.. stretches.SelectMany(stretch => stretch.Segment.Pieces).Select(hoarding => hoarding.Id).Distinct().OrderBy(name => name, StringComparer.Ordinal)],
        };
    }

    private void Carry(List<Stretch> stretches, Checked? bay, Station station)
    {
        foreach (var stretch in stretches)
        {
            for (var i = 0; i < stretch.Segment.Pieces.Count; i++)
            {
                var piece = stretch.Segment.Pieces[i];
                if (!parts.TryGetValue(piece, out var list)) parts[piece] = list = [];
                for (var j = 0; j < station.Posts.Count; j++) list.Add(posts[station.Posts[j]]);
                if (bay is not null) list.Add(bay);
            }

            for (var i = 0; i < stretch.Segment.Signs.Count; i++) UnderSigns.AddRange(station.Posts.Select(post => (stretch.Segment.Signs[i].Id, posts[post].Result)));
        }
    }
}
