namespace AntMstVrp.Experiments.Parameters;

/// <summary>One setting of the paper's algorithm, as text.</summary>
/// <param name="Name">Its name in options, variants and run logs.</param>
/// <param name="Help">What it does, and its range.</param>
/// <param name="Get">Its value, in a form that <paramref name="Set"/> reads back.</param>
/// <param name="Set">Changes it. Throws <see cref="ArgumentException"/> for a value that is unreadable or out of range.</param>
/// <param name="IsSwitch">Whether its values are <c>on</c> and <c>off</c>.</param>
internal sealed record ColonyParameter(
    string Name, string Help, Func<ColonyOptions, string> Get, Func<ColonyOptions, string, ColonyOptions> Set, bool IsSwitch = false);
