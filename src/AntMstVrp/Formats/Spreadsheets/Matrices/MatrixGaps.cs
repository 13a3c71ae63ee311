using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>Deals with what a matrix leaves out: blanks, which are NaN here, and zeros that stand for blanks.</summary>
internal static class MatrixGaps
{
    /// <summary>
    /// Mirrors a matrix that gives every pair in one direction only.
    /// Any other gap is refused, lest a one-way street be guessed.
    /// </summary>
    public static void Fill(double[] matrix, int nodes, NodeLabels labels, Source source, Func<int, int?> lineOf)
    {
        bool isHalf = All(nodes, (a, b) => double.IsNaN(matrix[a * nodes + b]) || double.IsNaN(matrix[b * nodes + a]));
        for (int from = 0; from < nodes; from++)
        {
            for (int to = 0; to < nodes; to++)
            {
                ref double entry = ref matrix[from * nodes + to];
                entry = from == to ? 0 : isHalf && double.IsNaN(entry) ? matrix[to * nodes + from] : entry;
                if (double.IsNaN(entry))
                    throw source.Error(lineOf(from), Missing(labels.Of(from), labels.Of(to), lineOf(from) is not null));
            }
        }
        if (isHalf)
            source.Warn("it is triangular, giving each pair once, so it is mirrored: the way back is taken to be as long");
    }

    /// <summary>
    /// Takes zeros for blanks where every pair has one: that is a triangle, however its rows were sorted since.
    /// </summary>
    public static void ForgetZeroTriangle(double[] matrix, int nodes, Source source)
    {
        bool isHalfZero = All(nodes, (a, b) => matrix[a * nodes + b] == 0 || matrix[b * nodes + a] == 0);
        if (nodes < 3 || !isHalfZero || All(nodes, (a, b) => matrix[a * nodes + b] == matrix[b * nodes + a]))
            return;
        source.Warn("half the matrix is zero, which is taken to mean that it was left empty");
        for (int a = 0; a < nodes; a++)
        {
            for (int b = a + 1; b < nodes; b++)
                matrix[matrix[a * nodes + b] == 0 ? a * nodes + b : b * nodes + a] = double.NaN;
        }
    }

    /// <summary>
    /// A failed look-up often leaves zeros. Those into a depot are spared: they are the usual way to make routes open.
    /// </summary>
    public static void WarnOfZeros(RoadMatrix matrix, NodeLabels labels, int[] depots, int nodes)
    {
        int[] zerosOut = new int[nodes], zerosIn = new int[nodes];
        long oneWay = 0;
        for (int from = 0; from < nodes; from++)
        {
            for (int to = 0; to < nodes; to++)
            {
                if (matrix.Values[from * nodes + to] != 0 || from == to)
                    continue;
                zerosOut[from]++;
                zerosIn[to]++;
                oneWay += matrix.Values[to * nodes + from] > 0 && !depots.Contains(to) ? 1 : 0;
            }
        }
        bool IsLost(int node) => zerosOut[node] == nodes - 1 || (zerosIn[node] == nodes - 1 && !depots.Contains(node));
        int[] lost = [.. Enumerable.Range(0, nodes).Where(IsLost)];
        long entries = nodes * (nodes - 1L), zeros = zerosOut.Sum(count => (long)count);
        if (nodes > 2 && lost.Length > 0)
            matrix.Source.Warn($"all distances to or from {SafeText.List(lost.Select(node => labels[node]))} are zero");
        else if (4 * oneWay > entries || (nodes > 3 && 2 * zeros >= entries))
            matrix.Source.Warn(Invariant($"{zeros} of the {entries} distances are zero; is half the matrix empty?"));
    }

    private static string Missing(string from, string to, bool isInRow) =>
        isInRow ? $"a distance is missing, from {from} to {to}" : $"the distance from {from} to {to} is missing";

    private static bool All(int nodes, Func<int, int, bool> holdsForPair)
    {
        for (int a = 0; a < nodes; a++)
        {
            for (int b = a + 1; b < nodes; b++)
            {
                if (!holdsForPair(a, b))
                    return false;
            }
        }
        return true;
    }
}
