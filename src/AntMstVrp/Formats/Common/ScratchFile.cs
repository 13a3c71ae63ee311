namespace AntMstVrp.Formats;

/// <summary>
/// The hidden file in which an output grows. It is named after the output, so that a later run can find it.
/// </summary>
internal static class ScratchFile
{
    // With three bytes to a letter, the whole name must still fit in 255.
    private const int LongestStem = 60;
    private const string Ending = ".tmp";

    public static string Beside(string target) =>
        Path.Combine(Path.GetDirectoryName(target)!, $"{PrefixOf(target)}{Guid.NewGuid():N}{Ending}");

    /// <summary>
    /// Removes those that a killed run left beside a target. One that is being written is locked, and stays.
    /// </summary>
    public static void RemoveAbandoned(string target)
    {
        string prefix = PrefixOf(target);
        bool IsScratch(string path) => Path.GetFileName(path) is var name
            && name.StartsWith(prefix, StringComparison.Ordinal)
            && Guid.TryParseExact(name.AsSpan(prefix.Length).TrimEnd(Ending), "N", out _);
        string? folder = Path.GetDirectoryName(target);
        var hiddenToo = new EnumerationOptions { AttributesToSkip = FileAttributes.ReparsePoint };
        foreach (string path in Directory.Exists(folder) ? Directory.GetFiles(folder, $".*{Ending}", hiddenToo) : [])
        {
            if (IsScratch(path))
                TryRemove(path);
        }
    }

    private static string PrefixOf(string target) => $".{SafeText.Cut(Path.GetFileName(target.AsSpan()), LongestStem)}.";

    private static void TryRemove(string path)
    {
        try
        {
            File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None, FileOptions.DeleteOnClose)
                .Dispose();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It is in use, or another user's.
        }
    }
}
