using AntMstVrp.Formats;

namespace AntMstVrp.Workbooks;

/// <summary>Reads instances from Excel workbooks, and writes plans to them.</summary>
public static class WorkbookFile
{
    /// <summary>The most that the parts of a workbook may hold once they are unpacked.</summary>
    public const long MaxUnpackedBytes = 250_000_000;

    /// <summary>
    /// Reads as <see cref="InstanceFile.Read(string, ReadOptions?)"/> does, but any of the files may be a workbook.
    /// </summary>
    /// <param name="path">The file. A workbook may hold the fleet and the matrices as further sheets.</param>
    /// <param name="options">Values that the file lacks, or that replace its own.</param>
    /// <exception cref="VrpFormatException">The content is not a valid instance, or is too large.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="ArgumentException">An option is out of range.</exception>
    public static Instance Read(string path, ReadOptions? options = null) =>
        InstanceFile.Read(path, (options ?? new ReadOptions()) with { OpenWorkbook = SheetReader.ReadAll });

    /// <summary>Reads a plan as <see cref="InitialFile.Read"/> does, but the file may be a workbook.</summary>
    /// <param name="path">The file, which a person may have edited.</param>
    /// <param name="instance">The problem as it is now.</param>
    /// <param name="ids">The id of each node, if the stops have ids besides their names.</param>
    /// <exception cref="VrpFormatException">The content is not a plan.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="ArgumentException">There are ids, but not one for each node.</exception>
    public static Solution ReadPlan(string path, Instance instance, IReadOnlyList<string>? ids = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        return InitialFile.From(Workbook.Open(path, new ReadOptions { OpenWorkbook = SheetReader.ReadAll }), instance, ids);
    }

    /// <summary>
    /// Writes a summary, and the stops by vehicle with their times and other columns.
    /// Any old file is replaced atomically.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="instance">The problem.</param>
    /// <param name="solution">Its routes.</param>
    /// <param name="reading">What <see cref="ReadOptions.OnRead"/> received for the instance, if anything.</param>
    /// <exception cref="ArgumentException">The plan has more rows than a sheet can hold.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void Write(string path, Instance instance, Solution solution, FileReading? reading = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        PlanWorkbook.Save(path, new Itinerary(instance, solution, reading));
    }
}
