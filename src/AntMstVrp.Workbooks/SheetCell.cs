using AntMstVrp.Formats;
using ClosedXML.Excel;

namespace AntMstVrp.Workbooks;

internal static class SheetCell
{
    /// <summary>Hours and minutes that count on past midnight.</summary>
    public const string TimeFormat = "[h]:mm";

    private const int LongestText = 32_000;

    /// <summary>
    /// Writes a number as a number, and text as text that no spreadsheet takes for a formula, even once it is edited.
    /// </summary>
    public static IXLCell Set(IXLCell cell, object? value, string? format = null)
    {
        if (value is double number)
        {
            cell.Value = number;
            if (format is not null)
                cell.Style.NumberFormat.Format = format == TimeFormat && number < 1 ? "hh:mm" : format;
        }
        else if (value is string { Length: > 0 } text)
        {
            // The library takes a leading apostrophe as the mark of text, as a spreadsheet does, and drops it.
            text = SafeText.Terminal(text.Length > LongestText ? text[..LongestText] : text);
            cell.Value = text[0] is '\'' or '=' or '+' or '-' or '@' ? $"'{text}" : text;
        }
        return cell;
    }
}
