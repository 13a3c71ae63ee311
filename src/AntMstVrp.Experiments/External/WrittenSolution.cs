using System.Diagnostics;

namespace AntMstVrp.Experiments.External;

/// <summary>
/// Watches a run's solution file, so that an answer counts from when it was written and outlives its overwriting.
/// </summary>
internal sealed class WrittenSolution(Func<string> findPath, SolutionTexts texts)
{
    /// <summary>
    /// Reading a large file over and over must not take the solver's core: it gets a tenth of the time at most.
    /// </summary>
    private const int RestPerRead = 10;

    private (long Length, DateTime WrittenAt) seen;
    private TimeSpan nextLook;

    public void Look(TimeSpan elapsed)
    {
        if (elapsed < nextLook || Find() is not { } file || (file.Length, file.LastWriteTimeUtc) == seen)
            return;
        long started = Stopwatch.GetTimestamp();
        seen = (file.Length, file.LastWriteTimeUtc);
        texts.Offer(file.Length, () => Read(file), elapsed, isGlimpse: true);
        nextLook = elapsed + RestPerRead * Stopwatch.GetElapsedTime(started);
    }

    /// <summary>Takes the file as the program left it. That of a killed program may be cut short.</summary>
    public void Finish(TimeSpan elapsed, bool wasKilled)
    {
        if (Find() is { } file)
            texts.Offer(file.Length, () => Read(file), elapsed, wasKilled);
    }

    // A pipe or a device has no length, and reading one might never end.
    private FileInfo? Find() => new FileInfo(findPath()) is { Exists: true, Length: > 0 } file ? file : null;

    private string Read(FileInfo file)
    {
        // The program may still have the file open, and a link may lead to more than its own length.
        using var stream =
            new FileStream(file.FullName, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        using var reader = new StreamReader(stream);
        char[] text = new char[stream.CanSeek ? Math.Min(stream.Length, texts.MostBytes) : 0];
        return new string(text, 0, reader.ReadBlock(text));
    }
}
