using System.Diagnostics.CodeAnalysis;
using System.Text;
using AntMstVrp.Formats;

namespace AntMstVrp.Cli;

/// <summary>
/// A command's link to its user: results go to <see cref="Out"/>, and everything else to <see cref="Error"/>.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "The writers only wrap streams that the caller owns.")]
internal sealed class Terminal(
    TextWriter output, TextWriter error, bool isInteractive = false, CancellationToken cancellation = default)
{
    private const int StatusIntervalMs = 100;
    private const int StatusWidth = 79;

    private readonly Lock gate = new();
    private readonly LenientWriter results = new(output);
    private readonly LenientWriter notes = new(error);
    private bool hasYielded;
    private long statusAt = Environment.TickCount64;
    private int statusLength;

    /// <summary>Writing never fails, so that a command always goes on to save its files.</summary>
    public TextWriter Out => hasYielded ? notes : results;

    public TextWriter Error => notes;

    /// <summary>Why results were not printed; null if all were.</summary>
    public string? OutputFault => results.Fault switch
    {
        null => null,
        UnauthorizedAccessException => "cannot print the results: standard output is closed",
        var fault => $"cannot print the results: standard output failed ({AtomicFile.CauseOf(fault, FilePath.Standard)})",
    };

    /// <summary>Whether standard error is a terminal, where progress may be animated.</summary>
    public bool IsInteractive => isInteractive;

    /// <summary>Cancelled by Ctrl+C.</summary>
    public CancellationToken Cancellation => cancellation;

    public static Terminal OfProcess(CancellationToken cancellation)
    {
        TextWriter output = Console.IsOutputRedirected ? Utf8(Console.OpenStandardOutput()) : new Screen(isError: false);
        TextWriter error = Console.IsErrorRedirected ? Utf8(Console.OpenStandardError()) : new Screen(isError: true);
        bool isInteractive = error is Screen && Environment.GetEnvironmentVariable("TERM") != "dumb";
        return new Terminal(TextWriter.Synchronized(output), TextWriter.Synchronized(error), isInteractive, cancellation);

        static StreamWriter Utf8(Stream stream) => new(stream, new UTF8Encoding(false), bufferSize: 1 << 14) { AutoFlush = true };
    }

    /// <summary>
    /// Writes one line of results, which may hold users' text. Once standard output has failed, it goes to standard
    /// error, for it may be the only copy of a long search's routes.
    /// </summary>
    public void Line(string text = "")
    {
        lock (gate)
        {
            ClearStatus();
            Out.WriteLine(SafeText.Terminal(text));
            if (results.Fault is not null && !hasYielded)
                Note(text);
        }
    }

    /// <summary>Writes one line to standard error. It may hold users' text.</summary>
    public void Note(string text)
    {
        lock (gate)
        {
            ClearStatus();
            notes.WriteLine(SafeText.Terminal(text));
        }
    }

    /// <summary>
    /// Leaves standard output to a file that is written there, and sends the lines of results to standard error.
    /// </summary>
    public void YieldOutput() => hasYielded = true;

    public void Warn(string text) => Note($"warning: {text}");

    public int Fail(string text)
    {
        Note($"error: {text}");
        return ExitCode.BadInput;
    }

    /// <summary>
    /// Rewrites the line of progress, at most ten times a second and only on a terminal. Any thread may call.
    /// </summary>
    public void Status(string text)
    {
        lock (gate)
        {
            if (!isInteractive || Environment.TickCount64 - statusAt < StatusIntervalMs)
                return;
            text = SafeText.Terminal(text.Length > StatusWidth ? text[..StatusWidth] : text).PadRight(statusLength);
            notes.Write($"\r{text}");
            (statusAt, statusLength) = (Environment.TickCount64, text.Length);
        }
    }

    /// <summary>Removes the line of progress. Call it before writing to <see cref="Out"/> directly.</summary>
    public void ClearStatus()
    {
        lock (gate)
        {
            if (statusLength > 0)
                notes.Write($"\r{new string(' ', statusLength)}\r");
            statusLength = 0;
        }
    }
}
