using AntMstVrp.Formats;
using static System.FormattableString;

namespace AntMstVrp;

/// <summary>
/// What became of <see cref="SolveOptions.Initial"/>. Stops are given by node number, in rising order.
/// </summary>
public sealed class Replan
{
    private const int MostNamed = 5;

    private readonly Instance instance;

    internal Replan(Instance instance) => this.instance = instance;

    /// <summary>
    /// The plan's stops that the instance does not have, by the name or number that the plan gave them.
    /// </summary>
    public IReadOnlyList<string> Dropped { get; internal init; } = [];

    /// <summary>The stops that the plan visited more than once. The first visit was kept.</summary>
    public IReadOnlyList<int> Repeated { get; internal init; } = [];

    /// <summary>
    /// The stops that were taken out to be placed anew, because their route broke a rule or had no vehicle.
    /// </summary>
    public IReadOnlyList<int> TakenOut { get; internal init; } = [];

    /// <summary>The stops that the result serves and the plan did not.</summary>
    public IReadOnlyList<int> Inserted { get; internal init; } = [];

    /// <summary>
    /// The stops that the result serves on another route than the plan did, whether to repair or to shorten it.
    /// </summary>
    public IReadOnlyList<int> Moved { get; internal init; } = [];

    /// <summary>The stops that the plan served and the result does not, where stops may go unserved.</summary>
    public IReadOnlyList<int> LeftOut { get; internal init; } = [];

    /// <summary>Whether the plan had stops too many or too few, or broke a rule.</summary>
    public bool WasRepaired => Dropped.Count + Repeated.Count + TakenOut.Count + Inserted.Count > 0;

    /// <summary>A line for each thing that was done, naming the first few stops.</summary>
    public override string ToString()
    {
        string?[] lines =
        [
            Line("Dropped", Dropped, "no longer in the instance", name => name),
            Line("Kept only the first visit to", Repeated, "", NameOf),
            Line("Took out", TakenOut, "to keep the rules", NameOf),
            Line("Inserted", Inserted, "", NameOf),
            Line("Moved", Moved, "to another route", NameOf),
            Line("Left out", LeftOut, "", NameOf),
        ];
        return string.Join('\n', lines.OfType<string>().DefaultIfEmpty("No stop changed its route"));
    }

    private static string? Line<T>(string verb, IReadOnlyList<T> stops, string why, Func<T, string> name)
    {
        if (stops.Count == 0)
            return null;
        string what = Invariant($"{verb} {stops.Count} stop{(stops.Count == 1 ? "" : "s")} {why}").TrimEnd();
        string rest = stops.Count > MostNamed ? Invariant($" and {stops.Count - MostNamed} more") : "";
        return $"{what}: {string.Join(", ", stops.Take(MostNamed).Select(stop => Show(name(stop))))}{rest}";
    }

    private static string Show(string name) => name.Length > 0 && name.All(char.IsAsciiDigit) ? name : SafeText.Quote(name);

    private string NameOf(int node) => instance.NodeNames.ElementAtOrDefault(node) is { Length: > 0 } name ? name : Invariant($"{node}");
}
