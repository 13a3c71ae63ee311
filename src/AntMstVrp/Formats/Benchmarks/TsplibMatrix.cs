using AntMstVrp.Problem;
using static System.FormattableString;
using Entry = AntMstVrp.Formats.TsplibOutline.Entry;

namespace AntMstVrp.Formats;

/// <summary>Reads an EDGE_WEIGHT_SECTION in any of TSPLIB's nine formats, wrapped at any width.</summary>
internal static class TsplibMatrix
{
    public static double[] Read(Entry section, Entry? format, int nodes, NumberReader numbers)
    {
        if (nodes > InstanceRules.MaxMatrixNodes)
            throw section.Start.Error(Invariant($"a matrix of {nodes} nodes is above the limit of {InstanceRules.MaxMatrixNodes:N0}"));

        // One triangle by columns lists the same numbers as the other by rows.
        (bool below, int diagonal, bool above) = format?.Word switch
        {
            null or "FULL_MATRIX" => (true, 1, true),
            "LOWER_ROW" or "UPPER_COL" => (true, 0, false),
            "LOWER_DIAG_ROW" or "UPPER_DIAG_COL" => (true, 1, false),
            "UPPER_ROW" or "LOWER_COL" => (false, 0, true),
            "UPPER_DIAG_ROW" or "LOWER_DIAG_COL" => (false, 1, true),
            _ => throw format.Start.Error($"the matrix format {SafeText.Quote(format.Value)} is unknown"),
        };
        int expected = below && above ? nodes * nodes : nodes * (nodes - 1) / 2 + diagonal * nodes;
        int found = CountWords(section);
        if (found != expected)
        {
            string need = Invariant($"{format?.Word ?? "FULL_MATRIX"} for {nodes} nodes needs {expected}");
            throw section.Start.Error(Invariant($"{section.Key} has {found} numbers, but {need}"));
        }

        string what = section.Key == "EDGE_WEIGHT_SECTION" ? "distance" : "travel time", one = $"a {what}";
        double[] matrix = new double[nodes * nodes];
        LineCursor line = section.Start;
        Words words = default;
        for (int from = 0; from < nodes; from++)
        {
            for (int to = below ? 0 : from + 1 - diagonal; to < (above ? nodes : from + diagonal); to++)
            {
                while (!words.MoveNext() && line.MoveNext())
                    words = line.Words;
                double distance = numbers.Read(words.Current, line.Number, one);
                if (from == to)
                    continue;
                if (distance is < 0 or > InstanceRules.MaxValue)
                {
                    string fault = distance < 0 ? "negative" : "above the limit of 1e15";
                    throw line.Error($"the {what} {SafeText.Quote(words.Current)} is {fault}");
                }
                matrix[from * nodes + to] = distance;
                if (below != above)
                    matrix[to * nodes + from] = distance;
            }
        }
        return matrix;
    }

    private static int CountWords(Entry section)
    {
        int count = 0;
        LineCursor line = section.Start;
        for (int row = 0; row < section.Rows && line.MoveNext(); row++)
            count += line.Words.Count();
        return count;
    }
}
