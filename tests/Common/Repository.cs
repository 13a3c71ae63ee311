namespace AntMstVrp.Testing;

/// <summary>Finds files in the checkout, and the public files that may lie beside it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    /// <summary>A file or folder under <c>../shared</c>. The test is skipped when it is absent.</summary>
    public static string Public(string relative)
    {
        string path = PathOf(Path.Combine("..", "shared", relative));
        Assert.SkipUnless(Path.Exists(path), $"../shared/{relative} is absent: public files are not part of the repository.");
        return path;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "AntMstVrp.sln")))
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        return folder.FullName;
    }
}
