using AntMstVrp.Experiments.Plans;
using AntMstVrp.Formats;

namespace AntMstVrp.Experiments.Profiling;

/// <summary>Pairs the cases of a stored profile with today's, and says what differs besides the code.</summary>
internal sealed class Baseline
{
    private readonly StoredProfile stored;
    private readonly IReadOnlyList<ProfileCase> cases;
    private readonly Dictionary<ProfileCase, StoredCase> counterparts = [];

    /// <exception cref="ExperimentException">No case has a counterpart.</exception>
    public Baseline(StoredProfile stored, IReadOnlyList<ProfileCase> cases)
    {
        (this.stored, this.cases) = (stored, cases);
        foreach (IGrouping<string, ProfileCase> instance in cases.GroupBy(each => each.InstanceName))
            Pair([.. instance]);
        if (counterparts.Count == 0)
        {
            string held = Phrases.List(
                stored.Cases.Select(each => each.IsInterrupted ? $"{each} (interrupted)" : $"{each}"), most: 3);
            throw new ExperimentException($"{stored.Name} has no whole profile of what is to run; it has {held}");
        }
    }

    /// <summary>What is known before any run.</summary>
    public IEnumerable<string> Warnings()
    {
        StoredCase first = counterparts.Values.First();
        if (!first.Facts.ContainsKey("command"))
            yield return "the baseline is of release 1.1 or earlier: it holds wall times, and names no machine, "
                + "seed or parameter";
        if (Differences(first, Circumstances.OfMachine()) is [_, ..] machine)
            yield return $"the machine differs from the baseline's: {string.Join("; ", machine)}";
        foreach (IGrouping<string, ProfileCase> alike in counterparts.GroupBy(
            pair => string.Join("; ", Differences(pair.Value, Circumstances.OfWork(pair.Key))), pair => pair.Key))
        {
            if (alike.Key != "")
                yield return $"the work differs from the baseline's on {Instances(alike)}: {alike.Key}";
        }
        if (counterparts.Values.Any(each => each.Figures.GetValueOrDefault("waiting") > 100 * CaseProfile.MostWaiting))
            yield return "the baseline's runs were starved of CPU, so its times are too long";
        if (cases.Except(counterparts.Keys).ToArray() is [_, ..] added)
            yield return $"the baseline has no whole profile of {string.Join("; ", added.Select(each => $"{each}"))}";
        if (stored.Cases.Except(counterparts.Values).ToArray() is [_, ..] left)
            yield return $"not compared, of the baseline: {string.Join("; ", left.Select(each => $"{each}"))}";
    }

    /// <summary>
    /// Null unless a search took another course. Its times then differ by its work as well as by its speed.
    /// </summary>
    public string? OtherCourse(IEnumerable<CaseProfile> profiles)
    {
        ProfileCase[] changed =
        [
            .. from pair in PairsOf(profiles)
               where pair.Now.Case.Variant.IsRepeatable
               let figures = pair.Before.Figures
               where !IsSame(figures["runs"], pair.Now.Runs.Count) || !IsSame(figures["iterations"], pair.Now.Iterations)
                   || (figures.TryGetValue("cost", out double cost) && !IsSame(cost, pair.Now.Cost))
               select pair.Now.Case,
        ];
        return changed is [] ? null
            : $"the work differs from the baseline's on {Instances(changed)}: "
                + "another number of runs or iterations, or another cost";
    }

    /// <summary>Null when no case with a counterpart was measured whole.</summary>
    public Regression? Compare(IEnumerable<CaseProfile> profiles, double tolerance) =>
        PairsOf(profiles).ToArray() is [_, ..] pairs ? new Regression(pairs, tolerance) : null;

    // A spreadsheet may have rounded the stored number.
    private static bool IsSame(double stored, double now) => Math.Abs(stored - now) <= 1e-7 * Math.Abs(stored);

    private static string Instances(IEnumerable<ProfileCase> some) =>
        Phrases.List(some.Select(each => each.InstanceName).Distinct());

    private static string[] Differences(StoredCase before, OrderedDictionary<string, string> now) =>
    [
        .. from fact in now
           let then = before.Facts.GetValueOrDefault(fact.Key)
           where then is not null && then != fact.Value
           select fact.Key == "parameters"
               ? OtherParameters(then, fact.Value)
               : $"{fact.Key} was {then} and is {fact.Value}",
    ];

    private static string OtherParameters(string then, string now)
    {
        static string Only(string list, string other) =>
            string.Join(' ', list.Split(' ').Except(other.Split(' ')).DefaultIfEmpty("none"));

        return $"parameters were {Only(then, now)} and are {Only(now, then)}";
    }

    private IEnumerable<(StoredCase Before, CaseProfile Now)> PairsOf(IEnumerable<CaseProfile> profiles) =>
        from profile in profiles
        where !profile.IsInterrupted && counterparts.ContainsKey(profile.Case)
        select (counterparts[profile.Case], profile);

    /// <summary>
    /// Pairs one instance's cases by label and threads. As many as are left on both sides are paired in order.
    /// </summary>
    private void Pair(List<ProfileCase> today)
    {
        string name = SafeText.Terminal(today[0].InstanceName).Trim();
        string hash = Circumstances.OfWork(today[0])["instance_hash"];
        List<StoredCase> before = [.. stored.Cases.Where(each => each.Facts.GetValueOrDefault("instance_hash") == hash)];
        if (before is [])
            before = [.. stored.Cases.Where(each => each.InstanceName == name)];
        foreach (ProfileCase work in today.ToArray())
        {
            (string label, int threads) = (work.Variant.Label, work.Variant.Threads);
            if (before.Find(each => each.Label == label && each.Figures["threads"] == threads) is not { } same)
                continue;
            Add(work, same);
            before.Remove(same);
            today.Remove(work);
        }
        foreach ((ProfileCase work, StoredCase other) in today.Count == before.Count ? today.Zip(before) : [])
            Add(work, other);
    }

    private void Add(ProfileCase work, StoredCase before)
    {
        if (!before.IsInterrupted)
            counterparts[work] = before;
    }
}
