using AntMstVrp.Diagnosis;
using AntMstVrp.Problem;

namespace AntMstVrp.Formats;

/// <summary>Gives each stop that a plan leaves out the obstacle that concerns it most narrowly.</summary>
internal sealed class UnservedReasons
{
    private readonly Instance instance;
    private readonly bool wasSearched;
    private readonly Lazy<IReadOnlyList<Obstacle>> obstacles;
    private readonly LeftOutStops leftOut;
    private ILookup<int, Obstacle>? byStop;

    /// <param name="instance">The problem.</param>
    /// <param name="solution">The plan.</param>
    /// <param name="found">The obstacles, if a search made the plan. Otherwise they are looked for.</param>
    public UnservedReasons(Instance instance, Solution solution, IReadOnlyList<Obstacle>? found)
    {
        this.instance = instance;
        leftOut = new(instance, solution);
        wasSearched = found is not null;
        obstacles = new(() => found ?? new Obstacles(instance).FindAll());
    }

    public string Of(int stop)
    {
        // An obstacle of the whole fleet has no stops, and is filed under the depot.
        byStop ??= obstacles.Value
            .SelectMany(obstacle => obstacle.Stops.DefaultIfEmpty(0).Select(node => (Node: node, Obstacle: obstacle)))
            .ToLookup(pair => pair.Node, pair => pair.Obstacle);
        if ((byStop[stop].MinBy(obstacle => obstacle.Stops.Length) ?? leftOut.ObstacleTo(stop)) is { } own)
            return WithoutSubject(own.Message, $"{instance.Node(stop)} ");
        if (instance.Partner(stop) is > 0 and int partner && byStop[partner].FirstOrDefault() is { } shared)
            return $"it shares a shipment, and {shared.Message}";
        if (instance.Prize(stop) is { } prize)
            return wasSearched ? leftOut.WhyNotWorthIt(stop, prize) : $"optional, prize {SafeText.Cost(prize)}";
        return byStop[0].FirstOrDefault()?.Message
            ?? (wasSearched ? "no place was found for it beside the other stops, and no reason is known" : "the plan gives it no vehicle");
    }

    private static string WithoutSubject(string message, string subject) =>
        message.StartsWith(subject, StringComparison.Ordinal) ? message[subject.Length..] : message;
}
