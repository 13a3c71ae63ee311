namespace AntMstVrp.Algorithms;

/// <summary>The digests that the build made of this library's source files, without comments and layout.</summary>
internal static class SourceDigests
{
    private static readonly (string Digest, string Path)[] Files = Read();

    /// <summary>The digests of the code that an algorithm runs, in an order that no file's name affects.</summary>
    public static IEnumerable<string> Of(AlgorithmEntry entry)
    {
        string[] folders = [.. entry.Sources, .. AlgorithmTable.SharedSources];

        // Adding an algorithm changes no other.
        return Files
            .Where(file => folders.Contains(file.Path.Split('/')[0]) && file.Path != "Solving/Algorithm.cs")
            .Select(file => file.Digest)
            .Order(StringComparer.Ordinal);
    }

    private static (string Digest, string Path)[] Read()
    {
        using var reader = new StreamReader(typeof(SourceDigests).Assembly.GetManifestResourceStream("source-digests.txt")!);
        List<(string, string)> files = [];
        while (reader.ReadLine()?.Split(' ', 2) is [var digest, var path])
            files.Add((digest, path.Replace('\\', '/')));
        return [.. files];
    }
}
