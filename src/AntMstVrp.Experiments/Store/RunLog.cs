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
        (long length, bool isEnded) = (0, true);
        foreach (byte[] line in WholeLines(path))
            (length, isEnded) = (length + line.Length, line[^1] == '\n');
        file = new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.Read, bufferSize: 0);
        file.SetLength(length);
        file.Position = length;
        if (!isEnded)
            file.WriteByte((byte)'\n');
    }

    /// <summary>
    /// The records with the file and line of each. A torn last line is left out; a missing file has none.
    /// </summary>
    /// <exception cref="ExperimentException">Another line is damaged, or of a later version.</exception>
    public static List<(RunRecord Record, string Place)> Read(string path)
    {
        List<(RunRecord, string)> records = [];
        Dictionary<string, RunRecord> latest = [];
        foreach ((int index, byte[] line) in WholeLines(path).Index().Where(line => !IsBlank(line.Item)))
        {
            string place = FormattableString.Invariant($"{path}, line {index + 1}");
            RunRecord record = StoredFormat.Read(line, StoredJson.Default.RunRecord, place, Remedy);
            if (latest.TryGetValue(record.Key.Variant, out RunRecord? earlier))
                record = Sharing(record, earlier);
            latest[record.Key.Variant] = record;
            records.Add((record, place));
        }
        return records;
    }

    /// <summary>The number of ended lines, found without parsing them.</summary>
    public static int Count(string path) => WholeLines(path).Count(line => line[^1] == '\n');

    /// <summary>Writes a whole log, atomically.</summary>
    public static void Replace(string path, IEnumerable<RunRecord> records) => AtomicFile.Write(path, stream =>
    {
        foreach (RunRecord record in records)
            stream.Write(StoredFormat.Write(record, StoredJson.Default.RunRecord));
    });

    public void Append(RunRecord record) => AtomicFile.Guard(file.Name, () =>
    {
        file.Write(StoredFormat.Write(record, StoredJson.Default.RunRecord));
        if (record.Seconds >= SecondsWorthSyncing)
            file.Flush(flushToDisk: true);
    });

    public void Dispose() => file.Dispose();

    /// <summary>
    /// Most of a record repeats in every run of its solver, and one copy is enough to keep in memory.
    /// </summary>
    private static RunRecord Sharing(RunRecord record, RunRecord earlier)
    {
        bool isAlike = earlier.Parameters is { } known && record.Parameters?.SequenceEqual(known) == true;
        return record with
        {
            Parameters = isAlike ? earlier.Parameters : record.Parameters,
            Machine = Either(record.Machine, earlier.Machine),
            Variant = Either(record.Variant, earlier.Variant),
            PlanId = Either(record.PlanId, earlier.PlanId),
            SettingsId = Either(record.SettingsId, earlier.SettingsId),
            Fingerprint = Either(record.Fingerprint, earlier.Fingerprint),
            ProductVersion = Either(record.ProductVersion, earlier.ProductVersion),
        };

        static T Either<T>(T own, T other) => Equals(own, other) ? other : own;
    }

    /// <summary>The lines with their ends, but for a last record that is torn.</summary>
    private static IEnumerable<byte[]> WholeLines(string path)
    {
        // A record and the blank lines after it, until it is known not to be the last.
        List<byte[]> held = [];
        foreach (byte[] line in Lines(path))
        {
            if (!IsBlank(line))
            {
                foreach (byte[] earlier in held)
                    yield return earlier;
                held.Clear();
            }
            held.Add(line);
        }
        foreach (byte[] line in held is [var last, ..] && IsWholeJson(last) ? held : [])
            yield return line;
    }

    private static IEnumerable<byte[]> Lines(string path)
    {
        if (!File.Exists(path))
            yield break;
        using var source = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        using var line = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        for (int count; (count = source.Read(buffer)) > 0;)
        {
            FileGuard.Current?.Cancellation.ThrowIfCancellationRequested();
            int start = 0;
            for (int end; (end = Array.IndexOf(buffer, (byte)'\n', start, count - start) + 1) > 0; start = end)
            {
                line.Write(buffer, start, end - start);
                yield return line.ToArray();
                line.SetLength(0);
            }
            line.Write(buffer, start, count - start);
        }
        if (line.Length > 0)
            yield return line.ToArray();
    }

    private static bool IsBlank(ReadOnlySpan<byte> line) => line.Trim(" \t\r\n"u8).IsEmpty;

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
