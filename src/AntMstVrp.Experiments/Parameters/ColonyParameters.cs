using System.Globalization;

namespace AntMstVrp.Experiments.Parameters;

/// <summary>
/// The one table of the paper's parameters, behind the command-line options, the variants of a comparison and the run
/// log.
/// </summary>
internal static class ColonyParameters
{
    private const string Branches = "branches";

    private static readonly (string Name, Moves Move)[] MoveNames =
        [("swap", Moves.Swap), ("relocate", Moves.Relocate), ("tails", Moves.Tails), ("3opt", Moves.ThreeOpt)];

    public static IReadOnlyList<ColonyParameter> All { get; } =
    [
        Whole("ants", "Ants in each iteration, 1 to 10000", o => o.Ants, (o, v) => o with { Ants = v }),
        Real("alpha", "Exponent of the pheromone in a score, 0 to 20", o => o.Alpha, (o, v) => o with { Alpha = v }),
        Real("beta", "Exponent of 1/distance in a score, 0 to 20", o => o.Beta, (o, v) => o with { Beta = v }),
        Real("gamma", "Exponent of the weight in a score, 0 to 20", o => o.Gamma, (o, v) => o with { Gamma = v }),
        Real("delta", "Exponent of the pheromone in a weight's increase, 0 to 20", o => o.Delta, (o, v) => o with { Delta = v }),
        Real("rho", "Share of the pheromone kept in each iteration, 0 to below 1", o => o.Rho, (o, v) => o with { Rho = v }),
        Real("q0", "Probability of taking the best candidate, 0 to 1", o => o.Q0, (o, v) => o with { Q0 = v }),
        Whole("elitists", "Ants that the best solution counts as (sigma), 1 to 10000", o => o.Elitists, (o, v) => o with { Elitists = v }),
        Real("lambda", "Coefficient of a weight's increase, 0 to 1e9", o => o.Lambda, (o, v) => o with { Lambda = v }),
        Row("tau0", "Pheromone at the start; auto derives it from a nearest-neighbour solution",
            o => o.InitialPheromone is { } value ? Format(value) : "auto",
            (o, text) => o with { InitialPheromone = Is(text, "auto") ? null : ParseReal("tau0", text) }),
        Real("tau-floor", "Share of tau0 at which evaporation stops, above 0 to 1",
            o => o.PheromoneFloor, (o, v) => o with { PheromoneFloor = v }),
        Row("local-search", "Moves, from swap, relocate, tails and 3opt, or none",
            o => Format(o.LocalSearch), (o, text) => o with { LocalSearch = ParseMoves(text) }),
        Row(Branches, "What a branch of the tree is: subtree, chain, path or load",
            o => NameOf(o.Branches), (o, text) => o with { Branches = ParseBranches(text) }),
        Switch("tree", "the spanning tree, whose branches ants finish one by one", o => o.UseTree, (o, v) => o with { UseTree = v }),
        Switch("weights", "the weight term of a score", o => o.UseWeights, (o, v) => o with { UseWeights = v }),
        Switch("settle", "the last local search of the answer, which takes the swaps that 3-opt opened up",
            o => o.Settle, (o, v) => o with { Settle = v }),
    ];

    /// <summary>Changes one setting.</summary>
    /// <exception cref="ArgumentException">The name or the value is wrong.</exception>
    public static ColonyOptions Set(ColonyOptions options, string name, string value)
    {
        if (All.FirstOrDefault(parameter => Is(name, parameter.Name)) is { } named)
            return named.Set(options, value);
        string known = string.Join(", ", All.Select(parameter => parameter.Name));
        throw new ArgumentException($"'{name}' is not a parameter; there are {known}");
    }

    /// <summary>
    /// Every setting by name, in the table's order. The default branches go unsaid, as in plans stored before there was
    /// a choice, so that those plans still match.
    /// </summary>
    public static IEnumerable<KeyValuePair<string, string>> Describe(ColonyOptions options) =>
        All.Where(parameter => parameter.Name != Branches || options.Branches != BranchRule.Subtree)
            .Select(parameter => KeyValuePair.Create(parameter.Name, parameter.Get(options)));

    public static string NameOf(BranchRule rule) => rule.ToString().ToLowerInvariant();

    private static ColonyParameter Row(
        string name, string help, Func<ColonyOptions, string> get, Func<ColonyOptions, string, ColonyOptions> set) =>
        new(name, help, get, (options, text) =>
        {
            ColonyOptions changed = set(options, text);
            changed.Validate();
            return changed;
        });

    private static ColonyParameter Real(
        string name, string help, Func<ColonyOptions, double> get, Func<ColonyOptions, double, ColonyOptions> set) =>
        Row(name, help, options => Format(get(options)), (options, text) => set(options, ParseReal(name, text)));

    private static ColonyParameter Whole(
        string name, string help, Func<ColonyOptions, int> get, Func<ColonyOptions, int, ColonyOptions> set) =>
        Row(name, help, options => Format(get(options)), (options, text) => set(options, ParseWhole(name, text)));

    private static ColonyParameter Switch(
        string name, string help, Func<ColonyOptions, bool> get, Func<ColonyOptions, bool, ColonyOptions> set) =>
        new(name, help, options => get(options) ? "on" : "off",
            (options, text) => set(options, ParseSwitch(name, text)), IsSwitch: true);

    private static bool ParseSwitch(string name, string text)
    {
        if (!Is(text, "on") && !Is(text, "off"))
            throw Unreadable(name, "on or off", text);
        return Is(text, "on");
    }

    private static int ParseWhole(string name, string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int value) ? value : throw Unreadable(name, "a whole number", text);

    private static double ParseReal(string name, string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            ? value
            : throw Unreadable(name, "a number such as 0.5", text);

    private static BranchRule ParseBranches(string text) =>
        Enum.GetValues<BranchRule>().Cast<BranchRule?>().FirstOrDefault(rule => Is(text, NameOf(rule!.Value)))
        ?? throw Unreadable(Branches, "subtree, chain, path or load", text);

    private static Moves ParseMoves(string text) =>
        Is(text, "none") ? Moves.None : text.Split(',', '+').Aggregate(Moves.None, (moves, name) =>
            Array.Find(MoveNames, known => Is(name, known.Name)).Move is var move and not Moves.None
                ? moves | move
                : throw Unreadable("local-search", "none or a list of swap, relocate, tails and 3opt", text));

    private static string Format(double value) => value.ToString(CultureInfo.InvariantCulture);

    private static string Format(Moves moves) =>
        moves == Moves.None ? "none" : string.Join('+', MoveNames.Where(known => moves.HasFlag(known.Move)).Select(known => known.Name));

    private static bool Is(string text, string word) => text.Trim().Equals(word, StringComparison.OrdinalIgnoreCase);

    private static ArgumentException Unreadable(string name, string expected, string text) =>
        new($"{name} must be {expected}, not '{text}'");
}
