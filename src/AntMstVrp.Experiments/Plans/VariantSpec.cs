using System.Globalization;
using AntMstVrp.Experiments.Parameters;
using AntMstVrp.Solving;

namespace AntMstVrp.Experiments.Plans;

/// <summary>One of our solvers with its settings, written <c>[LABEL=]ALGORITHM[:NAME=VALUE]...</c>.</summary>
internal sealed record VariantSpec(string Label, Algorithm Algorithm, Limits Limits, ColonyOptions Colony) : ISweepable<VariantSpec>
{
    private static readonly Dictionary<string, Algorithm> Algorithms = new(StringComparer.OrdinalIgnoreCase)
    {
        ["aco-mst"] = Algorithm.AcoMst,
        ["aco"] = Algorithm.Aco,
        ["tuned"] = Algorithm.Tuned,
        ["savings"] = Algorithm.Savings,
        ["sweep"] = Algorithm.Sweep,
    };

    /// <summary>The threads of each run, when the variant names them.</summary>
    public int? Threads { get; init; }

    public TunedParts Without { get; init; }

    /// <summary>The settings that the variant's own text names.</summary>
    private string[] Fixed { get; init; } = [];

    /// <summary>Whether the paper's parameters apply.</summary>
    public bool IsColony => Algorithm is Algorithm.AcoMst or Algorithm.Aco;

    public static string NameOf(Algorithm algorithm) => Algorithms.First(known => known.Value == algorithm).Key;

    /// <summary>
    /// Reads a list such as <c>aco,rich=aco-mst:local-search=swap,relocate:rho=0.9</c>. A comma starts a variant only
    /// before an algorithm.
    /// </summary>
    /// <exception cref="ArgumentException">An algorithm, a setting or a value is wrong.</exception>
    public static IEnumerable<VariantSpec> ParseList(string list, Limits limits, ColonyOptions colony)
    {
        List<string> specs = [];
        foreach (string piece in list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            if (specs is [.., var last] && last.Contains(':', StringComparison.Ordinal) && !Algorithms.ContainsKey(Head(piece).Algorithm))
                specs[^1] += (piece.Split(':')[0].Contains('=', StringComparison.Ordinal) ? ":" : ",") + piece;
            else
                specs.Add(piece);
        }
        return specs.Select(spec => Parse(spec, limits, colony));
    }

    /// <summary>Reads one variant. Its settings replace those in <paramref name="limits"/> and <paramref name="colony"/>.</summary>
    /// <exception cref="ArgumentException">The algorithm, a setting or a value is wrong.</exception>
    public static VariantSpec Parse(string text, Limits limits, ColonyOptions colony)
    {
        (string? label, string name) = Head(text);
        if (!Algorithms.TryGetValue(name, out Algorithm algorithm))
            throw new ExperimentException($"'{name}' is not an algorithm; there are {string.Join(", ", Algorithms.Keys)}");
        string[] settings = text.Split(':', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)[1..];
        var plain = new VariantSpec(label ?? string.Join(':', [NameOf(algorithm), .. settings]), algorithm, limits, colony);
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

    /// <summary>Whether a sweep can vary this setting: the algorithm has it, and the variant does not fix it.</summary>
    public bool Takes(string name) => !Fixed.Contains(name) && name switch
    {
        "threads" or "iterations" or "no-improvement" => true,
        "without" => Algorithm == Algorithm.Tuned,
        "tree" or "weights" or "branches" => Algorithm == Algorithm.AcoMst,
        _ => Limits.IsTime(name) || (IsColony && ColonyParameters.All.Any(parameter => parameter.Name == name)),
    };

    /// <exception cref="ArgumentException">The setting or its value is wrong.</exception>
    public VariantSpec With(string name, string value)
    {
        return name switch
        {
            "threads" => this with { Threads = (int)Math.Min(Count(), int.MaxValue) },
            "iterations" => this with { Limits = Limits with { Iterations = Count() } },
            "no-improvement" => this with { Limits = Limits with { NoImprovement = Count() } },
            _ when Limits.IsTime(name) => this with { Limits = Limits.WithTime(name, value) },
            "without" when Algorithm == Algorithm.Tuned => this with { Without = Ablation.Parse(value) },
            _ when Algorithm == Algorithm.Tuned => throw new ExperimentException(
                $"tuned has no '{name}'; it takes without, threads, iterations, no-improvement, time-limit and time-per-customer"),
            _ when !IsColony => throw new ExperimentException($"{NameOf(Algorithm)} has no '{name}'"),
            "tree" or "weights" or "branches" when Algorithm == Algorithm.Aco =>
                throw new ExperimentException($"aco has no {name}; set it on aco-mst"),
            _ => this with { Colony = ColonyParameters.Set(Colony, name, value) },
        };

        long Count() => long.TryParse(value, CultureInfo.InvariantCulture, out long count) && count >= 1
            ? count : throw new ExperimentException($"{name} must be a whole number from 1, not '{value}'");
    }

    private VariantSpec With(string setting) => setting.Split('=', 2, StringSplitOptions.TrimEntries) is [var name, var value]
        ? With(name.ToLowerInvariant(), value) with { Fixed = [.. Fixed, name.ToLowerInvariant()] }
        : throw new ExperimentException($"'{setting}' is not NAME=VALUE");
}
