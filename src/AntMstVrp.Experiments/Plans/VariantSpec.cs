using System.Globalization;
using AntMstVrp.Algorithms;
using AntMstVrp.Solving;

namespace AntMstVrp.Experiments.Plans;

/// <summary>One of our solvers with its settings, written <c>[LABEL=]ALGORITHM[:NAME=VALUE]...</c>.</summary>
/// <param name="Label">Its name in the plan.</param>
/// <param name="Options">The algorithm and its parameters.</param>
/// <param name="Limits">What ends its runs.</param>
internal sealed record VariantSpec(string Label, SolveOptions Options, Limits Limits) : ISweepable<VariantSpec>
{
    /// <summary>The settings that every variant has, besides its algorithm's parameters.</summary>
    private static readonly string[] RunSettings =
        ["threads", "iterations", "no-improvement", "time-limit", "time-per-customer"];

    public AlgorithmEntry Entry => AlgorithmTable.Of(Options.Algorithm);

    /// <summary>The threads of each run, when the variant names them.</summary>
    public int? Threads { get; init; }

    /// <inheritdoc cref="Variant.Role"/>
    public SolverRole? Role { get; init; }

    /// <summary>The settings that the variant's own text names.</summary>
    private string[] Fixed { get; init; } = [];

    /// <summary>
    /// Reads a list such as <c>aco,rich=aco-mst:local-search=swap,relocate:rho=0.9</c>. A comma starts a variant only
    /// before an algorithm.
    /// </summary>
    /// <exception cref="ArgumentException">An algorithm, a setting or a value is wrong.</exception>
    public static IEnumerable<VariantSpec> ParseList(string list, Limits limits, params IReadOnlyList<Setting> common)
    {
        List<string> specs = [];
        foreach (string piece in list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            bool isAlgorithm = AlgorithmTable.Find(Head(piece).Algorithm) is not null;
            if (specs is [.., var last] && last.Contains(':', StringComparison.Ordinal) && !isAlgorithm)
                specs[^1] += (piece.Split(':')[0].Contains('=', StringComparison.Ordinal) ? ":" : ",") + piece;
            else
                specs.Add(piece);
        }
        return specs.Select(spec => Parse(spec, limits, common));
    }

    /// <summary>
    /// Reads one variant. Its own settings go on top of <paramref name="limits"/> and of those in
    /// <paramref name="common"/> that its algorithm has, which go on top of the algorithm's defaults.
    /// </summary>
    /// <exception cref="ArgumentException">The algorithm, a setting or a value is wrong.</exception>
    public static VariantSpec Parse(string text, Limits limits, params IReadOnlyList<Setting> common)
    {
        (string? label, string name) = Head(text);
        AlgorithmEntry entry = AlgorithmTable.Find(name) ?? throw new ExperimentException(
            $"'{name}' is not an algorithm; there are {string.Join(", ", AlgorithmTable.All.Select(each => each.Name))}");
        string[] settings = text.Split(':', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)[1..];
        label ??= string.Join(':', [entry.Name, .. settings]);
        var plain = new VariantSpec(label, entry.Apply(entry.Defaults, common), limits);
        try
        {
            return settings.Aggregate(plain, (spec, setting) => spec.With(setting));
        }
        catch (ArgumentException error)
        {
            throw new ExperimentException($"{text}: {error.Message}");
        }
    }

    private static (string? Label, string Algorithm) Head(string text)
    {
        string head = text.Split(':')[0];
        return head.Split('=', 2, StringSplitOptions.TrimEntries) is [var label, var name] ? (label, name) : (null, head.Trim());
    }

    /// <summary>The parameters that are not at its algorithm's defaults.</summary>
    public IEnumerable<Setting> Changes()
    {
        OrderedDictionary<string, string> defaults = Entry.ValuesIn(Entry.Defaults);
        return Entry.ValuesIn(Options)
            .Where(each => each.Value != defaults[each.Key])
            .Select(each => new Setting(each.Key, each.Value));
    }

    /// <summary>Text that <see cref="Parse"/> reads as this variant, but for its label and any target.</summary>
    public string Text()
    {
        object?[] run = [Threads, Limits.Iterations, Limits.NoImprovement, Limits.TimeLimit, Limits.TimePerCustomer];
        IEnumerable<Setting> given = RunSettings.Zip(run).Where(each => each.Second is not null)
            .Select(each => new Setting(each.First, Convert.ToString(each.Second, CultureInfo.InvariantCulture)!));
        return string.Join(
            ':', [Entry.Name, .. Changes().Concat(given).Select(setting => $"{setting.Name}={setting.Value}")]);
    }

    /// <summary>Whether a sweep can vary this setting: the algorithm has it, and the variant does not fix it.</summary>
    public bool Takes(string name) => !Fixed.Contains(name) && SettingNames().Contains(name);

    /// <summary>Whether this setting can change its runs, given its other settings.</summary>
    public bool IsAffectedBy(string name) => RunSettings.Contains(name) || Entry.IsAffectedBy(name, Options);

    /// <exception cref="ArgumentException">The setting or its value is wrong.</exception>
    public VariantSpec With(string name, string value)
    {
        return name switch
        {
            "threads" => this with { Threads = (int)Math.Min(Count(), int.MaxValue) },
            "iterations" => this with { Limits = Limits with { Iterations = Count() } },
            "no-improvement" => this with { Limits = Limits with { NoImprovement = Count() } },
            _ when Limits.IsTime(name) => this with { Limits = Limits.WithTime(name, value) },
            _ when SettingNames().Contains(name) => this with { Options = Entry.Find(name)!.Set(Options, value) },
            _ => throw new ExperimentException(
                $"{Entry.Name} has no '{name}'; it takes {string.Join(", ", SettingNames())}"),
        };

        long Count() => long.TryParse(value, CultureInfo.InvariantCulture, out long count) && count >= 1
            ? count : throw new ExperimentException($"{name} must be a whole number from 1, not '{value}'");
    }

    private IEnumerable<string> SettingNames() =>
        Entry.FreeParameters.Select(parameter => parameter.Name).Concat(RunSettings);

    private VariantSpec With(string setting) => setting.Split('=', 2, StringSplitOptions.TrimEntries) is [var name, var value]
        ? With(name.ToLowerInvariant(), value) with { Fixed = [.. Fixed, name.ToLowerInvariant()] }
        : throw new ExperimentException($"'{setting}' is not NAME=VALUE");
}
