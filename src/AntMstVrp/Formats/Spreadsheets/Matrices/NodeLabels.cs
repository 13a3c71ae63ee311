using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>
/// Finds rows by name or id.
/// A label that is spelled exactly so wins over one that matches by its <see cref="Spelling.LabelKey"/>.
/// </summary>
internal sealed class NodeLabels
{
    private const int Several = -2;

    private readonly Source source;
    private readonly int nodes;

    /// <summary>The ways to label the nodes: by name, by id and, failing those, by counting.</summary>
    private readonly List<string[]> schemes;
    private readonly Dictionary<string, int> byLabel, byKey;

    public NodeLabels(InstanceDraft draft, Source source)
    {
        this.source = source;
        nodes = draft.Demands.Length;
        schemes = [.. new[] { draft.NodeNames, draft.NodeIds }.Where(scheme => scheme.Length > 0)];
        HasNames = schemes.Count > 0;
        if (!HasNames)
            schemes.Add(Counting(draft.FirstId ?? 0));
        byLabel = Index(label => label);
        byKey = Index(Spelling.LabelKey);
    }

    public bool HasNames { get; }

    public string this[int node] => schemes[0][node];

    public string Of(int node) => SafeText.Quote(this[node]);

    public bool Knows(string label) => byLabel.ContainsKey(label) || byKey.ContainsKey(Spelling.LabelKey(label));

    public int? Find(string label) =>
        byLabel.TryGetValue(label, out int node) || byKey.TryGetValue(Spelling.LabelKey(label), out node)
        ? node != Several ? node
        : throw source.Error(null, $"several stops are called {SafeText.Quote(label)}; use their ids")
        : null;

    /// <summary>
    /// Whether these cells are the nodes' labels, which tells a header of numbers from a row of distances.
    /// </summary>
    public bool Fit(string[] labels) =>
        AreInOrder(labels) || Count(labels) || (labels.All(Knows) && labels.Distinct().Count() == labels.Length);

    /// <summary>The node of each label; -1 for a place that the instance does not have.</summary>
    public int[] Match(string[] labels, int line, out bool isByPosition)
    {
        isByPosition = false;
        if (AreInOrder(labels))
            return [.. Enumerable.Range(0, nodes)];
        // Labels that merely count name no stop, unless some stop goes by one of them and the stops do not just count
        // too.
        if (Count(labels) && !labels.All(Knows) && (!labels.Any(Knows) || schemes.Exists(Count)))
        {
            isByPosition = HasNames;
            return [.. Enumerable.Range(0, nodes)];
        }
        int[] matched = Array.ConvertAll(labels, label => Find(label) ?? -1), uses = new int[nodes];
        foreach (int node in matched.Where(node => node >= 0))
            uses[node]++;
        int odd = Array.FindIndex(uses, count => count != 1);
        if (odd < 0)
            return matched;
        string list = SafeText.List(labels);
        if (!HasNames && !labels.Any(Knows))
        {
            throw source.Error(line, $"the matrix has the labels {list}, but the stops have no column of names; "
                + "say which it is (--columns name=HEADING)");
        }
        string fault = uses[odd] == 0 ? "missing from" : "repeated in";
        string id = schemes is [_, string[] ids] && ids[odd] != this[odd] ? $"; its id is {SafeText.Quote(ids[odd])}" : "";
        throw source.Error(line, $"the stop {Of(odd)} is {fault} the matrix's labels, which are {list}{id}");
    }

    private bool AreInOrder(string[] labels)
    {
        bool HasSameKeys(string[] scheme) =>
            scheme.Select(Spelling.LabelKey).SequenceEqual(labels.Select(Spelling.LabelKey));
        return schemes.Exists(scheme => scheme.SequenceEqual(labels))
            || (!labels.All(byLabel.ContainsKey) && schemes.Exists(HasSameKeys));
    }

    // R calls nameless columns V1 or X1.
    private bool Count(string[] labels)
    {
        string[] numbers = Array.ConvertAll(labels, label =>
            Spelling.LabelKey(label is ['V' or 'X', _, ..] ? label[1..] : label));
        return numbers.SequenceEqual(Counting(0)) || numbers.SequenceEqual(Counting(1));
    }

    private string[] Counting(int first) => [.. Enumerable.Range(first, nodes).Select(number => Invariant($"{number}"))];

    private Dictionary<string, int> Index(Func<string, string> keyOf)
    {
        Dictionary<string, int> index = [];
        foreach (string[] scheme in schemes)
        {
            for (int node = 0; node < nodes; node++)
            {
                if (keyOf(scheme[node]) is { Length: > 0 } key)
                    index[key] = index.GetValueOrDefault(key, node) == node ? node : Several;
            }
        }
        return index;
    }
}
