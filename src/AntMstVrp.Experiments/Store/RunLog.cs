using System.Text.Json;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Formats;

namespace AntMstVrp.Experiments.Store;

/// <summary>The file <c>runs.jsonl</c>: one record a line, appended as each run ends.</summary>
internal sealed class RunLog : IDisposable
{
    public const string Remedy = "delete that line, and the experiment's own command does its run again";

    // A run this long is worth forcing to the disk, against a power cut. Shorter ones still survive a kill.
    private const double SecondsWorthSyncing = 1;

    private readonly FileStream file;

    /// <summary>Opens the log for appending, and cuts off a torn last line.</summary>
    public RunLog(string path)
    {
        ReadOnlySpan<byte> whole = WholeLines(path);
        file = new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.Read, bufferSize: 0);
        file.SetLength(whole.Length);
        file.Position = whole.Length;
        if (whole is [.., not (byte)'\n'])
            file.WriteByte((byte)'\n');
    }

    /// <summary>The records with the file and line of each. A torn last line is left out; a missing file has none.</summary>
    /// <exception cref="ExperimentException">Another line is damaged, or of a later version.</exception>
    public static List<(RunRecord Record, string Place)> Read(string path)
    {
        List<(RunRecord, string)> records = [];
        ReadOnlySpan<byte> text = WholeLines(path);
        int number = 0;
        foreach (Range range in text.Split((byte)'\n'))
        {
            string place = FormattableString.Invariant($"{path}, line {++number}");
            if (!IsBlank(text[range]))
                records.Add((StoredFormat.Read(text[range], StoredJson.Default.RunRecord, place, Remedy), place));
        }
        return records;
    }

    /// <summary>The number of ended lines, found without parsing them.</summary>
    public static int Count(string path) => WholeLines(path).Count((byte)'\n');

    /// <summary>Writes a whole log, atomically.</summary>
    public static void Replace(string path, IEnumerable<RunRecord> records) => AtomicFile.Write(path, stream =>
    {
        foreach (RunRecord record in records)
            stream.Write(StoredFormat.Write(record, StoredJson.Default.RunRecord));
    });

    public void Append(RunRecord record)
    {
        file.Write(StoredFormat.Write(record, StoredJson.Default.RunRecord));
        if (record.Seconds >= SecondsWorthSyncing)
            file.Flush(flushToDisk: true);
    }

    public void Dispose() => file.Dispose();

    private static ReadOnlySpan<byte> WholeLines(string path)
    {
        if (!File.Exists(path))
            return [];
        using var source = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        using var copy = new MemoryStream();
        source.CopyTo(copy);
        ReadOnlySpan<byte> text = copy.GetBuffer().AsSpan(0, (int)copy.Length);
        int lastLine = text.TrimEnd(" \t\r\n"u8).LastIndexOf((byte)'\n') + 1;
        return IsWholeJson(text[lastLine..]) ? text : text[..lastLine];
    }

    private static bool IsBlank(ReadOnlySpan<byte> line) => line.Trim(" \t\r"u8).IsEmpty;

    private static bool IsWholeJson(ReadOnlySpan<byte> line)
    {
        try
        {
            var reader = new Utf8JsonReader(StoredFormat.WithoutByteOrderMark(line));
            return reader.Read() && reader.TrySkip() && !reader.Read();
        }
        catch (JsonException)
        {
            return false;
        }
    }
}
