using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>The one place where input is loaded. The path - stands for standard input.</summary>
internal static class InputBytes
{
    public static string NameOf(string path) => path == FilePath.Standard ? "stdin" : path;

    /// <summary>Whether it starts as .xlsx or .xls does.</summary>
    public static bool IsWorkbook(ReadOnlySpan<byte> bytes) => bytes is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static ArraySegment<byte> Of(string path)
    {
        if (path != FilePath.Standard)
            RequireFile(path);
        if (FileGuard.Current is not { } guard)
            return Load(path);
        guard.AddInput(path);
        if (new FileInfo(FilePath.ResolveInput(path)) is { Exists: true, Length: > 0 })
            return Load(path);

        // A pipe or a terminal may stay silent for ever, and a read of one cannot be interrupted.
        return Task.Run(() => Load(path)).WaitAsync(guard.Cancellation).GetAwaiter().GetResult();
    }

    public static ArraySegment<byte> Of(Stream stream, string name)
    {
        VrpFormatException TooLarge() => new(name, null, Invariant($"the file is larger than the limit of {TextFile.MaxBytes:N0} bytes"));
        long length = stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) : 0;
        if (length > TextFile.MaxBytes)
            throw TooLarge();
        var content = new MemoryStream((int)length);
        byte[] chunk = new byte[1 << 16];
        for (int count; (count = stream.Read(chunk)) > 0;)
        {
            if (content.Length + count > TextFile.MaxBytes)
                throw TooLarge();
            if (content.Length == 0 && count == chunk.Length && !chunk.AsSpan().ContainsAnyExcept((byte)0))
                throw new VrpFormatException(name, null, "it is not a text file");
            content.Write(chunk, 0, count);
        }
        return new ArraySegment<byte>(content.GetBuffer(), 0, (int)content.Length);
    }

    private static ArraySegment<byte> Load(string path)
    {
        using Stream stream = path == FilePath.Standard
            ? Console.OpenStandardInput()
            : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 0);
        return Of(stream, NameOf(path));
    }

    private static void RequireFile(string path)
    {
        if (Directory.Exists(path))
            throw new IOException($"{path} is a folder, not a file");
        if (!File.Exists(path))
            throw new FileNotFoundException($"{path}: no such file", path);
    }
}
