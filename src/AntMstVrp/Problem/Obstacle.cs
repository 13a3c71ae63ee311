using System.Collections.Immutable;

namespace AntMstVrp;

/// <summary>A reason why no plan can serve every stop that must be served.</summary>
public sealed class Obstacle
{
    internal Obstacle(Rule rule, IEnumerable<int> stops, string message) => (Rule, Stops, Message) = (rule, [.. stops], message);

    /// <summary>The rule at fault.</summary>
    public Rule Rule { get; }

    /// <summary>
    /// The stops, by node number, of which at least one must be left out; empty when that is all of them.
    /// </summary>
    public ImmutableArray<int> Stops { get; }

    /// <summary>The reason, in one line that names the stops.</summary>
    public string Message { get; }

    /// <summary>What to try, where the rule's usual remedy would mislead.</summary>
    internal string? Remedy { get; init; }

    /// <summary>Gives <see cref="Message"/>.</summary>
    public override string ToString() => Message;
}
