using AntMstVrp.Experiments.Plans;
using AntMstVrp.Formats;

namespace AntMstVrp.Experiments.Data;

/// <summary>An instance, where it came from and what is known of it.</summary>
/// <param name="Instance">The problem.</param>
/// <param name="Path">Its file; null for a bundled instance.</param>
/// <param name="Set">Its set in the catalogue; null for a user's own.</param>
/// <param name="Reference">Its reference cost, only for the same data, rounding and constraints.</param>
internal sealed record FoundInstance(Instance Instance, string? Path, string? Set, Reference? Reference)
{
    /// <summary>The instance's own file, or a copy of the bundled one written into <paramref name="folder"/>.</summary>
    public string PathOrCopyIn(string folder)
    {
        if (Path is not null)
            return Path;
        string copy = System.IO.Path.Combine(folder, $"{Instance.Name}.vrp");
        AtomicFile.WriteAllText(copy, Bundled.Text($"{Instance.Name}.vrp"));
        return copy;
    }
}
