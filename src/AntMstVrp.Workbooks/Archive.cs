using System.IO.Compression;
using System.Xml;
using AntMstVrp.Formats;
using static System.FormattableString;

namespace AntMstVrp.Workbooks;

/// <summary>What must be known of a workbook's zip archive before its cells are read.</summary>
internal static class Archive
{
    /// <summary>Enforces the limit on its size, and warns of cells that look filled but read as empty.</summary>
    public static void Inspect(Stream stream, string name, ReadOptions options)
    {
        using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        // An entry is never unpacked beyond the length that it claims, so the claims can be trusted.
        if (archive.Entries.Sum(entry => (double)entry.Length) > WorkbookFile.MaxUnpackedBytes)
        {
            string limit = Invariant($"{WorkbookFile.MaxUnpackedBytes:N0} bytes");
            throw new VrpFormatException(name, null, $"unpacked, the workbook is larger than the limit of {limit}");
        }
        if (!archive.Entries.Any(entry => entry.FullName.Contains("workbook.", StringComparison.OrdinalIgnoreCase)))
            throw new VrpFormatException(name, null, "it is a zip archive but no Excel workbook; save it as .xlsx or CSV, or unpack it");

        string[] cells = [.. archive.Entries.Where(IsSheetWithFormulas).SelectMany(CellsWithoutValue).Take(100)];
        if (cells.Length > 0)
        {
            const string Cause = "they hold an error such as #N/A, or a formula that was never calculated";
            string warning = $"{name}: the cells {SafeText.List(cells)} read as empty: {Cause}";
            options.OnWarning?.Invoke(SafeText.Terminal(warning));
        }
    }

    // Searching the bytes is many times faster than parsing them, and most large sheets have no formula.
    private static bool IsSheetWithFormulas(ZipArchiveEntry entry)
    {
        bool isSheet = entry.FullName.Contains("worksheets/", StringComparison.OrdinalIgnoreCase)
            && entry.FullName.EndsWith(".xml", StringComparison.OrdinalIgnoreCase);
        if (!isSheet)
            return false;
        const int Overlap = 2;
        using Stream content = entry.Open();
        byte[] chunk = new byte[1 << 16];
        for (int count; (count = content.Read(chunk.AsSpan(Overlap))) > 0; chunk.AsSpan(count, Overlap).CopyTo(chunk))
        {
            if (chunk.AsSpan(0, count + Overlap) is var bytes && (bytes.IndexOf("f>"u8) >= 0 || bytes.IndexOf("\"e\""u8) >= 0))
                return true;
        }
        return false;
    }

    private static IEnumerable<string> CellsWithoutValue(ZipArchiveEntry entry)
    {
        using Stream content = entry.Open();
        using var xml = XmlReader.Create(content);
        string? cell = null;
        bool awaitsValue = false, isInValue = false;
        while (xml.Read())
        {
            awaitsValue &= !(isInValue && xml.NodeType == XmlNodeType.Text);
            isInValue = xml is { NodeType: XmlNodeType.Element, LocalName: "v" };
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" } && xml.GetAttribute("t") == "e")
                yield return xml.GetAttribute("r") ?? "?";
            // A formula that gives text may rightly give none.
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
                cell = xml.GetAttribute("t") is "str" or "inlineStr" or "e" ? null : xml.GetAttribute("r");
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "f" })
                awaitsValue = cell is not null;
            else if (xml is { NodeType: XmlNodeType.EndElement, LocalName: "c" } && awaitsValue)
                yield return cell!;
            awaitsValue &= xml.LocalName != "c";
        }
    }
}
