using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>Reads distances or travel times for the rows of a draft, and tells the shapes of a matrix apart.</summary>
internal static class MatrixReader
{
    /// <param name="source">A text file, a sheet, or a workbook that has such a sheet.</param>
    /// <param name="draft">The stops.</param>
    /// <param name="role">Distance or duration.</param>
    public static RoadMatrix Read(Source source, InstanceDraft draft, Role role)
    {
        int nodes = draft.Demands.Length;
        if (nodes > InstanceRules.MaxMatrixNodes)
            throw source.Error(null,
                Invariant($"a matrix of {nodes} nodes is above the limit of {InstanceRules.MaxMatrixNodes:N0}"));
        if (source is Workbook workbook)
            source = workbook.Require(role == Role.Duration ? Word.DurationsSheet : Word.MatrixSheet);
        var file = source as TextFile;
        long room = file?.Text.Length ?? ((Sheet)source).Rows().Sum(row => (long)row.Cells.Length);
        if (room < nodes * (nodes - 1) / 2)
            throw source.Error(null, Invariant($"it is too short to hold the distances between {nodes} nodes"));
        if (file is not null && file.Text.AsSpan().TrimStart() is ['{', ..] or ['[', '[' or '\n' or ' ', ..])
            return new OsrmTable(file, draft).Read(role);

        Header? header = file is null
            ? Header.Find((Sheet)source, TableKind.Pairs)
            : Header.Find(file, Sheet.Separators + " ", TableKind.Pairs);
        var labels = new NodeLabels(draft, source);
        if (header is not null && MatrixList.Of(header, labels) is { } list)
            return list.Read(nodes, role);
        Sheet sheet = file is null ? (Sheet)source : new Sheet(file, FindSeparator(file));
        return new MatrixSquare(Atlas.AsSquare(sheet), labels, nodes, role).Read();
    }

    /// <summary>
    /// The first separator that leaves a distance at the end of the last row with more than one number.
    /// </summary>
    private static char FindSeparator(TextFile file)
    {
        LineCursor last = default;
        for (LineCursor line = file.Lines; line.MoveNext();)
        {
            bool isParted = line.Text.ContainsAny("\t;| ") || (line.Text.Contains(',') && !Numeral.IsNumber(line.Text));
            last = line.Text.ContainsAnyInRange('0', '9') && (isParted || last.Number == 0) ? line : last;
        }
        if (last.Number == 0)
            throw file.Error(null, "it holds no distances");
        foreach (char separator in "\t;|, ")
        {
            if (CsvRow.Split(last.Text, separator) is [_, .., var end] && MatrixCells.IsEntryOrBlank(end))
                return separator;
        }
        return file.Text.Contains('\t') ? '\t' : file.Text.Contains(';') ? ';' : ',';
    }
}
