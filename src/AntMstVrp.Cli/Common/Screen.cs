using System.Runtime.InteropServices;
using System.Text;

namespace AntMstVrp.Cli;

/// <summary>
/// Writes to a standard stream that is a terminal. Once that is closed, nobody is there to read, so text is dropped and
/// the command goes on to save its work.
/// </summary>
internal sealed partial class Screen(bool isError) : TextWriter
{
    private const int WindowsOutput = -11, WindowsError = -12;

    public override Encoding Encoding => Encoding.UTF8;

    public override void Write(char value) => Write(value.ToString());

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void WriteLine(string? value) => Write(value + NewLine);

    public override void Write(string? value)
    {
        if (OperatingSystem.IsWindows())
            WriteWide(value);
        else
            WriteBytes(Encoding.GetBytes(value ?? ""));
    }

    // Bytes would need the console's code page changed, which all programs in it share and a kill would leave changed.
    private void WriteWide(ReadOnlySpan<char> text)
    {
        nint console = GetStdHandle(isError ? WindowsError : WindowsOutput);
        while (!text.IsEmpty && WriteConsoleW(console, text, text.Length, out int written, 0) != 0 && written > 0)
            text = text[written..];
    }

    private void WriteBytes(byte[] bytes)
    {
        try
        {
            using Stream stream = isError ? Console.OpenStandardError() : Console.OpenStandardOutput();
            stream.Write(bytes);
        }
        catch (IOException)
        {
            // The terminal has hung up.
        }
    }

    [LibraryImport("kernel32")]
    private static partial nint GetStdHandle(int which);

    [LibraryImport("kernel32", StringMarshalling = StringMarshalling.Utf16)]
    private static partial int WriteConsoleW(nint console, ReadOnlySpan<char> text, int count, out int written, nint reserved);
}
