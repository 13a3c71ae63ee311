using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>Finds a draft's nodes by the labels that a matrix gives them.</summary>
internal sealed class NodeLabels
{
    private const int Several = -2;

    private readonly TextFile file;
    private readonly int nodes;

    /// <summary>The ways to label the nodes: by name, by id and, failing those, by counting.</summary>
    private readonly List<string[]> schemes;
    private readonly Dictionary<string, int> byLabel = new(StringComparer.OrdinalIgnoreCase);

    public NodeLabels(InstanceDraft draft, TextFile file)
    {
        (this.file, nodes) = (file, draft.Demands.Length);
        schemes = [.. new[] { draft.NodeNames, draft.NodeIds }.Where(scheme => scheme.Length > 0)];
        if (schemes.Count == 0)
            schemes.Add(Counting(draft.FirstId ?? 0));
        foreach (string[] scheme in schemes)
        {
            for (int node = 0; node < nodes; node++)
                byLabel[scheme[node]] = byLabel.GetValueOrDefault(scheme[node], node) == node ? node : Several;
        }
    }

    public string Of(int node) => SafeText.Quote(schemes[0][node]);

    public int? Find(string label) => byLabel.TryGetValue(label, out int node)
        ? node != Several ? node : throw file.Error(null, $"several stops are called {SafeText.Quote(label)}; label the matrix by ids")
        : null;

    /// <summary>Whether these cells are the nodes' labels, which tells a header of numbers from a row of distances.</summary>
    public bool Fit(string[] labels) => AreInOrder(labels) || (labels.All(byLabel.ContainsKey) && labels.Distinct().Count() == labels.Length);

    /// <summary>The node of each label; -1 for a place that the instance does not have.</summary>
    public int[] Match(string[] labels, int line)
    {
        if (AreInOrder(labels))
            return [.. Enumerable.Range(0, nodes)];
        int[] matched = Array.ConvertAll(labels, label => Find(label) ?? -1), uses = new int[nodes];
        foreach (int node in matched.Where(node => node >= 0))
            uses[node]++;
        int odd = Array.FindIndex(uses, count => count != 1);
        return odd < 0 ? matched : throw file.Error(line, $"the stop {Of(odd)} is {(uses[odd] == 0 ? "missing from" : "repeated in")} the matrix's labels");
    }

    // Labels that merely count are taken as such, unless the stops go by the same numbers in another order.
    private bool AreInOrder(string[] labels) =>
        schemes.Exists(scheme => scheme.SequenceEqual(labels, StringComparer.OrdinalIgnoreCase))
        || ((labels.SequenceEqual(Counting(0)) || labels.SequenceEqual(Counting(1))) && !labels.All(byLabel.ContainsKey));

    private string[] Counting(int first) => [.. Enumerable.Range(first, nodes).Select(number => Invariant($"{number}"))];
}
