using System.Text.Json;
using AntMstVrp.Formats;

namespace AntMstVrp.Cli;

/// <summary>Writes a command's files, each whatever became of the others, and then tells which there are.</summary>
internal sealed class SavedFiles
{
    private readonly List<string> written = [];
    private readonly List<(string Path, string Cause)> failed = [];

    /// <summary>Whether writing a file went wrong. One that was skipped does not count.</summary>
    public bool HasFailures { get; private set; }

    public bool IsEmpty => written.Count + failed.Count == 0;

    public bool Has(string path) => written.Contains(path);

    public void Write(string path, Action write)
    {
        try
        {
            write();
            written.Add(path);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            HasFailures = true;
            string cause =
                error.GetBaseException() is OutOfMemoryException ? "there is not enough memory" : error.Message;
            failed.Add((path, cause.Replace($"cannot write {path}: ", "", StringComparison.Ordinal)));
        }
    }

    /// <summary>Notes a file that there is nothing to write to. An old one must not be taken for this run's.</summary>
    public void Skip(string path, string cause) =>
        failed.Add((path, File.Exists(path) ? $"{cause}; the old file is unchanged" : cause));

    /// <summary>Lists the files with the results.</summary>
    public void Print(Terminal terminal)
    {
        foreach (string path in written.Where(path => path != FilePath.Standard))
            terminal.Field("Wrote", path);
    }

    /// <summary>Names on standard error each file that was not written.</summary>
    public void PrintFailures(Terminal terminal)
    {
        foreach ((string path, string cause) in failed)
            terminal.Note(HasFailures ? $"error: cannot write {path}: {cause}" : $"did not write {path}: {cause}");
    }

    /// <summary>Writes the members <c>written</c> and <c>notWritten</c>, if any file was asked for.</summary>
    public void WriteTo(Utf8JsonWriter json)
    {
        if (IsEmpty)
            return;
        json.WriteList("written", written, json.WriteStringValue);
        json.WriteObjects("notWritten", failed, file =>
        {
            json.WriteString("file", file.Path);
            json.WriteString("cause", file.Cause);
        });
    }
}
