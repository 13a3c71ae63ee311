using System.Diagnostics;

namespace AntMstVrp.Experiments.External;

/// <summary>Watches a run's solution file, so that an answer counts from when it was written and outlives its overwriting.</summary>
internal sealed class WrittenSolution(string path, SolutionTexts texts)
{
    /// <summary>Reading a large file over and over must not take the solver's core: it gets a tenth of the time at most.</summary>
    private const int RestPerRead = 10;

    private (long Length, DateTime WrittenAt) seen;
    private TimeSpan nextLook;

    public void Look(TimeSpan elapsed)
    {
        var file = new FileInfo(path);
        if (elapsed < nextLook || file is not { Exists: true, Length: > 0 } || (file.Length, file.LastWriteTimeUtc) == seen)
            return;
        long started = Stopwatch.GetTimestamp();
        seen = (file.Length, file.LastWriteTimeUtc);
        texts.Offer(file.Length, Read, elapsed, isGlimpse: true);
        nextLook = elapsed + RestPerRead * Stopwatch.GetElapsedTime(started);
    }

    /// <summary>Takes the file as the program left it. That of a killed program may be cut short.</summary>
    public void Finish(TimeSpan elapsed, bool wasKilled)
    {
        // A pipe or a device has no length, and reading one might never end.
        if (new FileInfo(path) is { Exists: true, Length: > 0 } file)
            texts.Offer(file.Length, Read, elapsed, wasKilled);
    }

    private SolutionFile Read()
    {
        // The program may still have the file open, and a link may lead to more than its own length.
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        using var reader = new StreamReader(stream);
        char[] text = new char[stream.CanSeek ? Math.Min(stream.Length, texts.MostBytes) : 0];
        return SolutionFile.Parse(new string(text, 0, reader.ReadBlock(text)));
    }
}
