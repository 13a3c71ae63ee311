using System.Text;

namespace AntMstVrp.Formats;

/// <summary>
/// Writes a file whole or not at all, and never over one that <see cref="FileGuard"/> knows as an input. Every failure
/// is an <see cref="IOException"/> that names the path. The path - stands for standard output.
/// </summary>
internal static class AtomicFile
{
    private const int MostMoves = 20, MoveIntervalMs = 50;

    private const string WindowsNull = @"\\.\NUL";

    /// <summary>
    /// Claims a file that the user named as an output, once and before any work. It fails if the file could not be
    /// written or is another output, and so does any later attempt to read it.
    /// </summary>
    public static void Reserve(string path)
    {
        if (path.StartsWith("--", StringComparison.Ordinal))
            throw new IOException($"a file name is missing before {path}");
        EnsureWritable(path);
        FileGuard.Current?.AddOutput(path);
        Guard(path, () => ScratchFile.RemoveAbandoned(FilePath.Resolve(path)));
    }

    /// <summary>Turns whatever makes writing fail into an <see cref="IOException"/> that names the path.</summary>
    public static void Guard(string path, Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (CauseOf(error, path) is { } cause)
        {
            throw new IOException($"cannot write {path}: {cause}", error);
        }
    }

    /// <summary>Why writing failed, in a user's words; null for an error that is not about writing.</summary>
    public static string? CauseOf(Exception error, string path) => error switch
    {
        // The system's message ends with the path, which may be that of the scratch file.
        IOException => error.Message.Split(" : '")[0],
        UnauthorizedAccessException => path == FilePath.Standard ? "standard output is closed" : "permission is denied",
        // That is how .NET reports EFBIG.
        ArgumentOutOfRangeException { ParamName: "value" }
            when error.Message.Contains("file", StringComparison.OrdinalIgnoreCase) =>
            "it is larger than the file system or the limit on file size allows",
        _ => null,
    };

    /// <summary>Removes an output that is out of date, unless it is an input.</summary>
    public static void Delete(string path)
    {
        if (FileGuard.Current?.IsInput(path) != true)
            File.Delete(path);
    }

    /// <summary>Fails now if <paramref name="path"/> could not be written later. It leaves nothing behind.</summary>
    public static void EnsureWritable(string path) => WithTarget(path, target =>
    {
        if (IsDevice(target))
            return;
        bool exists = File.Exists(target);
        // Opened for writing alone, a named pipe would wait for a reader.
        using (FileStream? old = exists ? new(target, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite) : null)
        {
            if (old is { CanSeek: false })
                throw new IOException("it is not a regular file");
        }
        string probe = exists ? ScratchFile.Beside(target) : target;
        File.OpenHandle(probe, FileMode.CreateNew, FileAccess.Write, options: FileOptions.DeleteOnClose).Dispose();
    });

    public static void WriteAllText(string path, string text) => WriteText(path, writer => writer.Write(text));

    public static void WriteAllBytes(string path, byte[] bytes) => Write(path, stream => stream.Write(bytes));

    /// <summary>Writes UTF-8 with line feeds.</summary>
    public static void WriteText(string path, Action<TextWriter> write) => Write(path, stream =>
    {
        using var writer =
            new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true) { NewLine = "\n" };
        write(writer);
    });

    public static void Write(string path, Action<Stream> write) => WithTarget(path, target =>
    {
        if (IsDevice(target))
        {
            using Stream device = OpenDevice(target);
            write(device);
        }
        else
        {
            Replace(target, write);
        }
    });

    private static void Replace(string target, Action<Stream> write)
    {
        string scratch = ScratchFile.Beside(target);
        try
        {
            using (var stream = new FileStream(scratch, FileMode.CreateNew, FileAccess.Write))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
                write(stream);
                stream.Flush(flushToDisk: true);
            }
            Move(scratch, target);
        }
        finally
        {
            if (File.Exists(scratch))
                File.Delete(scratch);
        }
    }

    // Windows cannot replace a file that is open, and virus scanners and indexers open each new one for a moment.
    private static void Move(string scratch, string target)
    {
        for (int tries = 1; ; tries++)
        {
            try
            {
                File.Move(scratch, target, overwrite: true);
                return;
            }
            catch (Exception error) when (
                OperatingSystem.IsWindows() && error is IOException or UnauthorizedAccessException)
            {
                if (tries == MostMoves)
                    throw new IOException("another program has it open, or it is read-only", error);
                Thread.Sleep(MoveIntervalMs);
            }
        }
    }

    private static void WithTarget(string path, Action<string> act) => Guard(path, () =>
    {
        if (string.IsNullOrWhiteSpace(path))
            throw new IOException("the path is empty");
        string target = FilePath.Resolve(path);
        if (Directory.Exists(target) || Path.EndsInDirectorySeparator(path))
            throw new IOException("it is a folder");
        if (!IsDevice(target) && !Directory.Exists(Path.GetDirectoryName(target)))
            throw new IOException("its folder does not exist");
        // Windows would take what follows a colon for a hidden stream of another file.
        if (OperatingSystem.IsWindows() && Path.GetFileName(target.AsSpan()).ContainsAny(Path.GetInvalidFileNameChars()))
            throw new IOException("on Windows a file's name cannot have any of < > : \" | ? *");
        if (FileGuard.Current?.IsInput(path) == true)
            throw new IOException("it is an input of this run");
        act(target);
    });

    // These must be written through: a rename would put a plain file in their place.
    private static bool IsDevice(string target) =>
        target is FilePath.StandardOutput or FilePath.StandardError
        || target.Equals(WindowsNull, StringComparison.OrdinalIgnoreCase)
        || (Path.GetDirectoryName(target) is "/dev" or "/dev/fd" or "/dev/pts" && File.Exists(target));

    // Opened anew, a redirected stream would be written from the start of its file, over what is there.
    private static Stream OpenDevice(string target) => target switch
    {
        FilePath.StandardOutput => Console.OpenStandardOutput(),
        FilePath.StandardError => Console.OpenStandardError(),
        _ when OperatingSystem.IsWindows() => Stream.Null,
        _ => new FileStream(target, FileMode.Append, FileAccess.Write, FileShare.ReadWrite),
    };
}
