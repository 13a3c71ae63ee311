using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using static System.FormattableString;

namespace AntMstVrp.Colony;

/// <summary>
/// Fills rows of the score table by a rule. Each row is scaled to fit floats, whatever the rule's own scale.
/// </summary>
internal sealed class HookedScores(HookRunner hooks, Network network, FlatMatrix table, int threads)
{
    private readonly ArcRow[] rows = [.. Enumerable.Range(0, threads).Select(_ => new ArcRow(hooks.State))];

    private readonly Action<ArcRow> scoreAndCheck = row =>
    {
        hooks.Rules.Score!(row);
        row.Scores[0] = row.Scores[row.From] = 0;
        Check(row);
    };

    [MethodImpl(Compile.Hot)]
    public void Fill(int from, int worker)
    {
        ArcRow row = rows[worker];
        Span<double> distances = row.MoveTo(from), scores = row.Scores;
        for (int to = 0; to < distances.Length; to++)
            distances[to] = double.MaxNative(network.From[from, to], Scale.Shortest) * network.Unit;
        hooks.Call(nameof(ColonyRules.Score), scoreAndCheck, row);

        double largest = double.Epsilon;
        foreach (double score in scores)
            largest = double.MaxNative(largest, score);
        for (int to = 0; to < scores.Length; to++)
            table[from, to] = Scale.Within(Scale.HeuristicRange, scores[to] / largest * Scale.HeuristicRange);
    }

    [MethodImpl(Compile.Hot)]
    private static void Check(ArcRow row)
    {
        ReadOnlySpan<double> scores = row.Scores;
        for (int to = 0; to < scores.Length; to++)
        {
            if (!(scores[to] >= 0 && scores[to] <= double.MaxValue))
            {
                throw new InvalidOperationException(Invariant(
                    $"the arc from {row.From} to {to} has the score {scores[to]}, not a finite number of at least 0"));
            }
        }
    }
}
