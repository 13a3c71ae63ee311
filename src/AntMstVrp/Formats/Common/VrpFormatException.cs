using AntMstVrp.Formats;
using static System.FormattableString;

namespace AntMstVrp;

/// <summary>
/// A file is not a valid instance or solution. The message is one line that names the file, the line and the cause.
/// </summary>
public sealed class VrpFormatException : FormatException
{
    internal VrpFormatException(string fileName, int? line, string reason)
        : this(fileName, line, line is null ? fileName : Invariant($"{fileName}, line {line}"), reason)
    {
    }

    internal VrpFormatException(string fileName, int? line, string place, string reason)
        : base(SafeText.Terminal($"{place}: {reason}"))
    {
        FileName = fileName;
        Line = line;
        Reason = reason;
    }

    /// <summary>The file, as it was named to the reader.</summary>
    public string FileName { get; }

    /// <summary>
    /// The line at fault, or the row in a workbook, from 1; null when the fault lies in no single line.
    /// </summary>
    public int? Line { get; }

    /// <summary>The cause alone.</summary>
    public string Reason { get; }
}
