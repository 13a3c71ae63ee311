using System.Collections.Immutable;

namespace AntMstVrp.Formats;

/// <summary>
/// Finds the vehicle types that may serve a stop: those that its cell names, and that start at its depot.
/// </summary>
internal sealed class AllowedVehicles(InputTable table, InstanceDraft draft, FleetTable? fleet, FleetReader? reader)
{
    private readonly Heading? heading = table[Role.Vehicles];
    private readonly Dictionary<(string Vehicles, int? Home), ImmutableArray<int>?> known = [];

    private ILookup<string, int> ByName => field ??= Index(type => [NameOf(type)]);

    private ILookup<string, int> ByAnyLabel => field ??= Index(type => fleet!.LabelsOf(reader!.RowOfType[type]));

    /// <summary>Null if all may.</summary>
    public ImmutableArray<int>? For(CsvRow row, int? home)
    {
        string cell = row[heading?.Column ?? -1];
        if (known.TryGetValue((cell, home), out ImmutableArray<int>? allowed))
            return allowed;
        bool saysAll = Vocabulary.Says(Word.All, cell) || cell is "N/A" or "n/a";
        bool allowsAll = cell is "" or "-" or "*" or "[]" || (saysAll && TypesCalled(cell) is null);
        int[]? named = allowsAll ? null : [.. TypesIn(cell, row, ";,|/+ ")];
        // Without a fleet, each depot has one type.
        int StartOf(int type) => draft.Depots[draft.Fleet?[type].Start ?? type];
        IEnumerable<int> types = named?.Distinct() ?? Enumerable.Range(0, draft.Fleet?.Length ?? draft.Depots.Length);
        IEnumerable<int> atHome = types.Where(type => home is null || StartOf(type) == home);
        return known[(cell, home)] = allowsAll && home is null ? null : [.. atHome];
    }

    /// <summary>
    /// A name may hold a separator, as "Small van" does, so each piece is tried whole before it is parted further.
    /// </summary>
    private IEnumerable<int> TypesIn(string text, CsvRow row, string separators)
    {
        if ((TypesCalled(text) ?? TypesCalled(text.Trim('[', ']', '"', '\''))) is { } types)
            return types;
        if (separators.Length > 0)
        {
            string[] pieces =
                text.Split(separators[0], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
            return pieces.SelectMany(piece => TypesIn(piece, row, separators[1..]));
        }
        string names = SafeText.List(Enumerable.Range(0, draft.Fleet!.Length).Select(NameOf).Distinct());
        throw table.Fault(row, heading!, $"but the fleet's types are {names}; "
            + $"to let any vehicle serve any stop, add {table.AdviceToIgnore(heading!)}");
    }

    private int[]? TypesCalled(string name)
    {
        string key = Spelling.LabelKey(name);
        int[] found = [.. ByName.Contains(key) ? ByName[key] : ByAnyLabel[key]];
        return found.Length > 0 || fleet!.IdleLabels.Any(idle => Spelling.LabelKey(idle) == key) ? found : null;
    }

    private string NameOf(int type) => draft.Fleet![type].Name ?? $"{type + 1}";

    private ILookup<string, int> Index(Func<int, IEnumerable<string>> labelsOf) => Enumerable.Range(0, draft.Fleet!.Length)
        .SelectMany(labelsOf, (type, label) => (Type: type, Key: Spelling.LabelKey(label)))
        .ToLookup(pair => pair.Key, pair => pair.Type);
}
