using AntMstVrp.Formats;

namespace AntMstVrp;

/// <summary>Reads instances in the CVRPLIB, OR-Library, Taillard and CSV layouts, told apart by their content.</summary>
public static class InstanceFile
{
    /// <summary>Reads an instance from a file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="options">Values that the file lacks, or that replace its own.</param>
    /// <exception cref="VrpFormatException">The content is not a valid instance.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="ArgumentException">An option is out of range.</exception>
    public static Instance Read(string path, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Read(TextFile.Load(path, Checked(options)));
    }

    /// <summary>Reads an instance from the content of a file.</summary>
    /// <param name="text">The content.</param>
    /// <param name="options">Values that the text lacks, or that replace its own.</param>
    /// <exception cref="VrpFormatException">The content is not a valid instance.</exception>
    /// <exception cref="ArgumentException">An option is out of range.</exception>
    public static Instance Parse(string text, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Read(new TextFile("instance", text, Checked(options)));
    }

    /// <summary>Writes an instance in the CVRPLIB layout, which has no place for node names. Any old file is replaced atomically.</summary>
    /// <param name="path">The file.</param>
    /// <param name="instance">The problem.</param>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void Write(string path, Instance instance)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(instance);
        AtomicFile.WriteText(path, writer => TsplibWriter.Write(writer, instance));
    }

    internal static Instance Read(Stream stream, string name, ReadOptions? options = null) => Read(TextFile.Load(stream, name, Checked(options)));

    private static Instance Read(TextFile file)
    {
        InstanceDraft draft = Layouts.Read(file);
        if (file.Options.MatrixPath is { } path)
        {
            (draft.Metric, draft.StatedRounding) = (Metric.Explicit, null);
            draft.Matrix = new MatrixReader(TextFile.Load(path, file.Options), draft).Read();
        }
        draft.AllowUnserved = file.Options.AllowUnserved;
        return draft.Build(file);
    }

    private static ReadOptions Checked(ReadOptions? options)
    {
        options?.Validate();
        return options ?? new ReadOptions();
    }
}
