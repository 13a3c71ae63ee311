using System.Text;
using AntMstVrp.Formats;

namespace AntMstVrp.Cli;

/// <summary>Passes text on until that fails, as on a full disk or a closed stream, and from then on drops it.</summary>
internal sealed class LenientWriter(TextWriter inner) : TextWriter
{
    public override Encoding Encoding => inner.Encoding;

    /// <summary>The failure; null while there has been none.</summary>
    public Exception? Fault { get; private set; }

    public override void Write(char value) => Write(value.ToString());

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void WriteLine(string? value) => Write(value + inner.NewLine);

    public override void Write(string? value)
    {
        try
        {
            if (Fault is null)
                inner.Write(value);
        }
        catch (Exception error) when (AtomicFile.CauseOf(error, FilePath.Standard) is not null)
        {
            Fault = error;
        }
    }
}
