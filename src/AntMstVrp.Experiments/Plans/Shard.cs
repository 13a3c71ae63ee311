using System.Globalization;

namespace AntMstVrp.Experiments.Plans;

/// <summary>Part <paramref name="Index"/>, from 1, of a plan cut into <paramref name="Count"/>.</summary>
internal readonly record struct Shard(int Index, int Count)
{
    public static Shard Whole => new(1, 1);

    public static Shard Parse(string text) =>
        text.Split('/') is [var first, var second]
        && int.TryParse(first, CultureInfo.InvariantCulture, out int index)
        && int.TryParse(second, CultureInfo.InvariantCulture, out int count)
        && index >= 1 && index <= count
            ? new Shard(index, count)
            : throw new ExperimentException($"--shard must be I/N with I from 1 to N, such as 2/4, not '{text}'");

    /// <summary>Every run with the index of its shard.</summary>
    /// <remarks>
    /// An instance's repetitions are dealt round the shards, which evens out the work. The solvers of one repetition
    /// stay together, and so meet on one machine, unless that would leave shards empty.
    /// </remarks>
    public static IEnumerable<(RunKey Key, int Shard)> Deal(Plan plan, int count)
    {
        IEnumerable<IEnumerable<RunKey>> repetitions =
            from instance in plan.Instances
            from run in Enumerable.Range(1, plan.Runs)
            select plan.Variants
                .Where(variant => run <= plan.RunsOf(variant))
                .Select(variant => new RunKey(instance.Name, variant.Label, run));
        bool staysTogether = plan.Instances.Count * plan.Runs >= count;
        IEnumerable<IEnumerable<RunKey>> units =
            staysTogether ? repetitions : repetitions.SelectMany(keys => keys.Chunk(1));
        return units.SelectMany((keys, position) => keys.Select(key => (key, position % count + 1)));
    }

    public IEnumerable<RunKey> KeysOf(Plan plan)
    {
        int index = Index;
        return Deal(plan, Count).Where(dealt => dealt.Shard == index).Select(dealt => dealt.Key);
    }

    public override string ToString() => FormattableString.Invariant($"{Index}/{Count}");
}
