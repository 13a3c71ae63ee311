using System.Globalization;

namespace AntMstVrp;

/// <summary>How numbers are written, the same in every locale.</summary>
internal static class Numbers
{
    public static string Whole(long value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>With this many decimals, and never as a negative zero.</summary>
    public static string Fixed(double value, int decimals)
    {
        string text = value.ToString("F" + Whole(decimals), CultureInfo.InvariantCulture);
        return text.AsSpan().ContainsAnyInRange('1', '9') ? text : text.TrimStart('-');
    }

    /// <summary>Without trailing zeros or the noise in the last digits.</summary>
    public static string Short(double value) => (value + 0.0).ToString("G12", CultureInfo.InvariantCulture);

    /// <summary>
    /// Two decimals, or as many more as it takes to show <paramref name="digits"/> digits of <paramref name="value"/>.
    /// </summary>
    public static int DecimalsFor(double value, int digits) =>
        value > 0 ? Math.Max(2, digits - 1 - (int)Math.Floor(Math.Log10(value))) : 2;

    /// <summary>A percentage or a difference of two, with a third decimal when it is small.</summary>
    public static string Percent(double value) => Fixed(value, PercentDecimals(value));

    public static int PercentDecimals(double value) => Math.Abs(value) is >= 0.0005 and < 0.0995 ? 3 : 2;

    public static string Probability(double p) => p < 0.0001 ? "<0.0001" : Fixed(p, 4);
}
