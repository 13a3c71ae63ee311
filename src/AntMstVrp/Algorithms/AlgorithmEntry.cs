using AntMstVrp.Decomposition;
using AntMstVrp.Problem;
using AntMstVrp.Solving;
using static System.FormattableString;

namespace AntMstVrp.Algorithms;

/// <summary>All that the solver, the harness and the tool know about one algorithm.</summary>
internal sealed record AlgorithmEntry
{
    /// <summary>Its name in options, variants and run logs.</summary>
    public required string Name { get; init; }

    /// <summary>A phrase for the help.</summary>
    public required string Help { get; init; }

    /// <summary>Its <see cref="SolveOptions.Algorithm"/>, and the default of each parameter.</summary>
    public required SolveOptions Defaults { get; init; }

    /// <summary>Searches until the monitor says stop. Null when it found no feasible solution.</summary>
    public required Func<Instance, SolveOptions, SearchMonitor, Solution?> Run { get; init; }

    /// <summary>The folders of source that it runs, besides <see cref="AlgorithmTable.SharedSources"/>.</summary>
    public required IReadOnlyList<string> Sources { get; init; }

    public IReadOnlyList<Parameter> Parameters { get; init; } = [];

    /// <summary>Parameters that define it, and so keep these values whatever the options say.</summary>
    public IReadOnlyList<Setting> Fixed { get; init; } = [];

    /// <summary>The phases that it charges to a profile, in order.</summary>
    public IReadOnlyList<Phase> Phases { get; init; } = [];

    /// <summary>The iterations of a run with no limit; null when the search decides for itself.</summary>
    public long? DefaultIterations { get; init; }

    /// <summary>Whether it is the paper's colony under some settings, so that its iterations are that one's.</summary>
    public bool IsColony { get; init; }

    /// <summary>Whether it draws random numbers. Otherwise every seed gives the same run.</summary>
    public bool IsRandom { get; init; } = true;

    /// <summary>Whether it takes every rule and goal, and not only a capacity, a fleet and a duration limit.</summary>
    public bool TakesEveryProblem { get; init; }

    public bool NeedsCoordinates { get; init; }

    public int MaxCustomers { get; init; } = int.MaxValue;

    public Algorithm Algorithm => Defaults.Algorithm;

    /// <summary>The parameters that a user can change.</summary>
    public IEnumerable<Parameter> FreeParameters =>
        Parameters.Where(parameter => Fixed.All(setting => setting.Name != parameter.Name));

    /// <summary>Null when it has no parameter of this name.</summary>
    public Parameter? Find(string name) => Parameters.FirstOrDefault(parameter => parameter.Name == name);

    /// <summary>The options with those of the settings that name one of its parameters.</summary>
    /// <exception cref="ArgumentException">A value is unreadable or out of range.</exception>
    public SolveOptions Apply(SolveOptions options, IEnumerable<Setting> settings) =>
        settings.Aggregate(options, (changed, setting) => Find(setting.Name)?.Set(changed, setting.Value) ?? changed);

    /// <summary>The options that it really runs with.</summary>
    public SolveOptions Resolve(SolveOptions options) => Apply(options.WithDefaultsOf(Defaults), Fixed);

    /// <summary>Whether the parameter of this name can change a run with these options.</summary>
    public bool IsAffectedBy(string name, SolveOptions options) =>
        FreeParameters.Any(parameter => parameter.Name == name && parameter.Applies(Resolve(options)));

    /// <summary>Every parameter's value by its name, in order.</summary>
    public OrderedDictionary<string, string> ValuesIn(SolveOptions options)
    {
        SolveOptions resolved = Resolve(options);
        return new(Parameters.Select(parameter => KeyValuePair.Create(parameter.Name, parameter.Get(resolved))));
    }

    /// <summary>The values that a plan stores: those always stored, and any other that is not at its default.</summary>
    public OrderedDictionary<string, string> StoredValuesIn(SolveOptions options)
    {
        OrderedDictionary<string, string> defaults = ValuesIn(Defaults);
        return new(ValuesIn(options).Where(each => Find(each.Key)!.IsAlwaysStored || each.Value != defaults[each.Key]));
    }

    /// <exception cref="ArgumentException">A limit or one of its parameters is out of range.</exception>
    public void Validate(SolveOptions options)
    {
        options.ValidateLimits();
        foreach (Parameter parameter in Parameters)
            parameter.Validate(options);
    }

    /// <summary>Runs it on the whole problem, or part by part if the options say so.</summary>
    public Solution? Search(Instance instance, SolveOptions options, SearchMonitor monitor) =>
        options.Decomposition == DecompositionRule.None
            ? Run(instance, options, monitor)
            : new DecomposedSearch(instance, options, monitor, Run, DefaultIterations).Run();

    /// <summary>Why it cannot solve this problem, and what to use; null when it can.</summary>
    public string? Refusal(Instance instance, SolveOptions options) =>
        Objection(instance, options) is { } objection ? $"{objection}; use the algorithm tuned" : null;

    /// <summary>Why it cannot solve this problem; null when it can.</summary>
    public string? Objection(Instance instance, SolveOptions options)
    {
        if (options.Decomposition != DecompositionRule.None && Beyond(instance, options) is { } undivided)
            return $"decomposition does not {undivided}; use the algorithm tuned without it";
        if (!IsColony && options.Colony.Rules is not null)
            return $"{Name} has no hooks for a colony's rules; use the algorithm aco-mst, aco or aco-plus";
        string? cause =
            !TakesEveryProblem && Beyond(instance, options) is { } task ? $"does not {task}"
            : instance.CustomerCount > MaxCustomers
                ? Invariant($"takes at most {MaxCustomers} customers, not {instance.CustomerCount}")
            : NeedsCoordinates && instance.Coordinates.IsEmpty ? "works on a map, and this instance has no coordinates"
            : null;
        return cause is null ? null : $"{Name} {cause}";
    }

    private static string? Beyond(Instance instance, SolveOptions options) =>
        !instance.IsPlain ? $"solve problems with {instance.Features.InWords()}"
        : options.FewestVehicles ? "look for the fewest vehicles"
        : options.AllowUnserved ? "leave stops unserved"
        : options.Keep != Keep.None ? "keep stops on their vehicles"
        : null;
}
