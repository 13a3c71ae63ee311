using AntMstVrp.Formats;

namespace AntMstVrp;

/// <summary>
/// Reads an earlier plan for <see cref="SolveOptions.Initial"/>: a <c>.sol</c> file or a routes CSV,
/// told apart by content.
/// </summary>
public static class InitialFile
{
    /// <summary>
    /// Reads a plan from a file. The stops of a CSV are matched to the instance's by id or name, and those that it no
    /// longer has are left out, to be reported in <see cref="Replan.Dropped"/>.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="instance">The problem as it is now.</param>
    /// <param name="ids">The id of each node, if the stops have ids besides their names.</param>
    /// <exception cref="VrpFormatException">The content is not a plan.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="ArgumentException">There are ids, but not one for each node.</exception>
    public static Solution Read(string path, Instance instance, IReadOnlyList<string>? ids = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        return From(Workbook.Open(path, new ReadOptions()), instance, ids);
    }

    /// <summary>
    /// Reads a plan from the content of a file, as <see cref="Read(string, Instance, IReadOnlyList{string})"/> does.
    /// </summary>
    /// <param name="text">The content.</param>
    /// <param name="instance">The problem as it is now.</param>
    /// <param name="ids">The id of each node, if the stops have ids besides their names.</param>
    /// <exception cref="VrpFormatException">The content is not a plan.</exception>
    /// <exception cref="ArgumentException">There are ids, but not one for each node.</exception>
    public static Solution Parse(string text, Instance instance, IReadOnlyList<string>? ids = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        return From(new TextFile("plan", text, new ReadOptions()), instance, ids);
    }

    internal static Solution From(Source source, Instance instance, IReadOnlyList<string>? ids) =>
        StoredPlan.Read(source, instance, ids ?? [], mayBeEdited: false).Solution;
}
