using System.IO.Compression;
using AntMstVrp.Formats;
using ExcelDataReader.Exceptions;
using static System.FormattableString;

namespace AntMstVrp.Workbooks;

/// <summary>Turns a workbook's sheets into rows of cells, as a person sees them.</summary>
internal static class SheetReader
{
    public static IReadOnlyList<Sheet> ReadAll(Stream stream, string name, ReadOptions options)
    {
        try
        {
            var sheets = new SheetCollector(name, options);
            if (stream.ReadByte() != 'P' || !ReadArchive(stream, name, sheets))
            {
                stream.Position = 0;
                BinaryWorkbook.Read(stream, sheets);
            }
            return sheets.Sheets;
        }
        catch (InvalidPasswordException)
        {
            throw new VrpFormatException(name, null, "the workbook is locked with a password; save a copy without");
        }
        // The libraries let whatever a damaged file causes in them come through.
        catch (Exception error) when (error is not (VrpFormatException or OutOfMemoryException))
        {
            throw new VrpFormatException(name, null,
                $"the workbook is damaged, or is none: {SafeText.Quote(error.Message)}");
        }
    }

    /// <summary>False for an archive of binary parts, as an .xlsb is.</summary>
    private static bool ReadArchive(Stream stream, string name, SheetCollector sheets)
    {
        using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        // An entry is never unpacked beyond the length that it claims, so the claims can be trusted.
        if (archive.Entries.Sum(entry => (double)entry.Length) > WorkbookFile.MaxUnpackedBytes)
        {
            string limit = Invariant($"{WorkbookFile.MaxUnpackedBytes:N0} bytes");
            throw new VrpFormatException(name, null, $"unpacked, the workbook is larger than the limit of {limit}");
        }
        ZipArchiveEntry? Part(string ending) =>
            archive.Entries.FirstOrDefault(entry => entry.FullName.EndsWith(ending, StringComparison.OrdinalIgnoreCase));
        if (Part("workbook.xml") is { } main)
            new XmlWorkbook(archive, main).Read(sheets);
        else if (Part("workbook.bin") is null)
            throw new VrpFormatException(name, null,
                "it is a zip archive but no Excel workbook; save it as .xlsx or CSV, or unpack it");
        return Part("workbook.xml") is not null;
    }
}
