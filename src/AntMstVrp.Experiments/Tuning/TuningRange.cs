using AntMstVrp.Experiments.Plans;
using AntMstVrp.Solving;

namespace AntMstVrp.Experiments.Tuning;

/// <summary>
/// The values that irace may give one parameter: <c>beta=0..6</c>, <c>lambda=1..1000:log</c>,
/// <c>branches=chain,path</c>, or a name alone for all that the parameter takes.
/// </summary>
internal abstract record TuningRange(Parameter Parameter)
{
    private const string LogSuffix = ":log";

    public string Name => Parameter.Name;

    /// <summary>Its name in irace, which must be one of R.</summary>
    public string Identifier => Name.Replace('-', '_');

    /// <summary>What irace puts before a value to make an argument of the runner.</summary>
    public virtual string Switch => $"{Name}=";

    /// <summary>Its type and its domain, as in irace's parameter file.</summary>
    public abstract string InIrace { get; }

    /// <summary>Every value of a list, and one from the inside of an interval.</summary>
    public abstract IReadOnlyList<string> Samples { get; }

    /// <exception cref="ArgumentException">A text is wrong, or names what the variant does not let vary.</exception>
    public static TuningRange[] Parse(IEnumerable<string> texts, VariantSpec spec)
    {
        TuningRange[] ranges = [.. texts.Select(text => Parse(text, spec))];
        return ranges is [] ? throw new ExperimentException($"say what to tune with --range NAME=FROM..TO; {Offer(spec)}")
            : ranges.CountBy(range => range.Name).FirstOrDefault(name => name.Value > 1).Key is { } twice
                ? throw new ExperimentException($"--range names {twice} twice")
            : ranges;
    }

    /// <summary>Reads an argument that irace has made of a <see cref="Switch"/> and a value.</summary>
    /// <exception cref="ExperimentException">It is not one.</exception>
    public static Setting SettingOf(string argument) => argument.Split('=', 2) switch
    {
        [var name, var value] when name.Split('@') is [var bare, var unit]
            && RealRange.Parse(value + unit) is { } number =>
            new(bare, RealRange.Format(number)),
        [var name, var value] => new(name, value),
        _ => throw new ExperimentException($"'{argument}' is not NAME=VALUE"),
    };

    /// <summary>A value as irace knows it; null when it is not in the range.</summary>
    public abstract string? ToIrace(string value);

    private static TuningRange Parse(string text, VariantSpec spec)
    {
        string[] parts = text.Split('=', 2, StringSplitOptions.TrimEntries);
        string name = parts[0].ToLowerInvariant();
        Parameter parameter = spec.Entry.FreeParameters.FirstOrDefault(each => each.Name == name && spec.Takes(name))
            ?? throw new ExperimentException($"--range {text}: there is no '{name}' to tune; {Offer(spec)}");
        try
        {
            return parts is [_, var values] ? Parse(parameter, values) : Whole(parameter);
        }
        catch (ArgumentException error)
        {
            throw new ExperimentException($"--range {text}: {error.Message}");
        }
    }

    private static TuningRange Parse(Parameter parameter, string values)
    {
        bool isLog = values.EndsWith(LogSuffix, StringComparison.OrdinalIgnoreCase);
        return values[..^(isLog ? LogSuffix.Length : 0)].Split("..", StringSplitOptions.TrimEntries) switch
        {
            [var from, [not '.', ..] to] when RealRange.Parse(from) is { } low && RealRange.Parse(to) is { } high =>
                new NumberRange(parameter, low, high, isLog),
            [var list] when !isLog => new ValueList(parameter, list.Split(',', StringSplitOptions.TrimEntries)),
            _ => throw new ArgumentException("write FROM..TO, FROM..TO:log or a list A,B,C"),
        };
    }

    private static TuningRange Whole(Parameter parameter) => parameter.Domain switch
    {
        RealRange real => new NumberRange(parameter, real.Min, real.Max, isLog: false),
        WholeRange whole => new NumberRange(parameter, whole.Min, whole.Max, isLog: false),
        Choice choice => new ValueList(parameter, choice.Words),
        Subset subset => new ValueList(parameter, Enumerable.Range(0, 1 << subset.Words.Count)
            .Select(bits => Subset.Format(subset.Words.Where((_, bit) => (bits >> bit & 1) == 1)))),
        _ => throw new ArgumentException("list its values"),
    };

    private static string Offer(VariantSpec spec) =>
        spec.Entry.FreeParameters.Select(parameter => parameter.Name).Where(spec.Takes).ToArray() is [_, ..] names
            ? $"{spec.Label} has {string.Join(", ", names)}"
            : $"{spec.Label} has no parameters";
}
