using AntMstVrp.Experiments.Plans;

namespace AntMstVrp.Experiments.External;

/// <summary>An external solver as the user gave it.</summary>
internal sealed record ExternalSpec(string Label, string Command, Limits Limits) : ISweepable<ExternalSpec>
{
    /// <summary>The seconds allowed beyond the limit; by default 1 and a tenth of the limit.</summary>
    public double? Grace { get; init; }

    /// <summary>Files and folders to fingerprint, beyond those that the command names.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    /// <summary>The values of placeholders that a sweep fills.</summary>
    public IReadOnlyDictionary<string, string> Values { get; init; } = new Dictionary<string, string>();

    /// <summary>Reads <c>NAME=COMMAND</c>.</summary>
    /// <exception cref="ExperimentException">The text is wrong.</exception>
    public static ExternalSpec Parse(string text, Limits limits) =>
        text.Split('=', 2, StringSplitOptions.TrimEntries) is [var name, var command] && !name.AsSpan().ContainsAny('{', '/', '\\')
            ? new ExternalSpec(name, command, limits)
            : throw new ExperimentException($"--external must be NAME=COMMAND, not '{text}'");

    /// <summary>Whether a sweep can vary this: a time limit, or a placeholder of the user's own.</summary>
    public bool Takes(string name) => Limits.IsTime(name) || ExternalCommand.HasOwnPlaceholder(Command, name);

    public bool IsAffectedBy(string name) => Takes(name);

    public ExternalSpec With(string name, string value) => Limits.IsTime(name)
        ? this with { Limits = Limits.WithTime(name, value) }
        : this with { Values = new Dictionary<string, string>(Values) { [name] = value } };
}
