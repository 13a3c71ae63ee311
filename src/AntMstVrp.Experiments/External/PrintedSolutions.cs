using System.Runtime.InteropServices;
using System.Text;

namespace AntMstVrp.Experiments.External;

/// <summary>
/// Finds solutions in a program's output as it comes: <c>Route</c> lines, ended by a <c>Cost</c> line or by the end of
/// the output. It holds one line and one solution at a time, each of bounded length.
/// </summary>
internal sealed class PrintedSolutions(SolutionTexts texts, bool isGlimpse)
{
    private readonly List<byte> line = [];
    private readonly StringBuilder routes = new();
    private TimeSpan lineAt;
    private TimeSpan routesAt;

    public void Take(ReadOnlySpan<byte> piece, TimeSpan elapsed)
    {
        lineAt = elapsed;
        for (int end; (end = piece.IndexOf((byte)'\n')) >= 0; piece = piece[(end + 1)..])
        {
            Extend(piece[..end]);
            EndLine();
        }
        Extend(piece);
    }

    /// <summary>
    /// Takes the routes that no <c>Cost</c> line has ended. Those of a killed program may be cut short.
    /// </summary>
    public void Finish(bool wasKilled)
    {
        EndLine();
        EndSolution(isGlimpse || wasKilled);
    }

    private static bool StartsWith(ReadOnlySpan<byte> text, ReadOnlySpan<byte> word) =>
        text.Length >= word.Length && Ascii.EqualsIgnoreCase(text[..word.Length], word);

    private static bool StartsWithDigit(ReadOnlySpan<byte> text) => text is [>= (byte)'0' and <= (byte)'9', ..];

    private static bool IsRoute(ReadOnlySpan<byte> text) =>
        StartsWith(text, "Route"u8)
        && text["Route".Length..].TrimStart(" \t"u8) is [(byte)'#' or (byte)':' or (>= (byte)'0' and <= (byte)'9'), ..];

    // Not a remark such as "Cost matrix built".
    private static bool IsCost(ReadOnlySpan<byte> text) =>
        StartsWith(text, "Cost"u8)
        && text["Cost".Length..].Trim(" \t\r"u8) is var rest
        && (rest is not [var next, ..] || !char.IsAsciiLetter((char)next) || IsNotFinite(rest));

    private static bool IsNotFinite(ReadOnlySpan<byte> word) =>
        Ascii.EqualsIgnoreCase(word, "inf"u8)
            || Ascii.EqualsIgnoreCase(word, "infinity"u8)
            || Ascii.EqualsIgnoreCase(word, "nan"u8);

    // One byte more than may be held shows that there was too much.
    private void Extend(ReadOnlySpan<byte> more) => line.AddRange(more[..Math.Min(more.Length, texts.MostBytes + 1 - line.Count)]);

    private void EndLine()
    {
        ReadOnlySpan<byte> text = CollectionsMarshal.AsSpan(line).TrimStart("\uFEFF \t"u8);

        // The reader must see numbers that follow a route, for they may be the rest of it.
        if (IsRoute(text) || (routes.Length > 0 && StartsWithDigit(text)))
        {
            if (routes.Length <= texts.MostBytes)
                routes.Append(Encoding.UTF8.GetString(text)).Append('\n');
            routesAt = lineAt;
        }
        else if (IsCost(text))
        {
            routesAt = lineAt;
            EndSolution(isGlimpse);
        }
        line.Clear();
    }

    private void EndSolution(bool mayBeWrong)
    {
        if (routes.Length > 0)
            texts.Offer(routes.Length, routes.ToString, routesAt, mayBeWrong);
        routes.Clear();
    }
}
