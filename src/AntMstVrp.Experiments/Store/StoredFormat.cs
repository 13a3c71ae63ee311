using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Store;

/// <summary>Turns plans and records into JSON and back.</summary>
internal static class StoredFormat
{
    public static string ToJson(this RunRecord record) => JsonSerializer.Serialize(record, StoredJson.Default.RunRecord);

    /// <summary>The plan with its <see cref="Plan.Id"/> filled in, as format 1 would have it.</summary>
    public static Plan Sealed(this Plan plan)
    {
        // Earlier releases did not plan savings and sweep, and their unfinished folders are found by this id.
        IEnumerable<Variant> solvers = plan.Variants.Where(variant => variant.Role != SolverRole.Heuristic);
        Plan essence = plan with
        {
            FormatVersion = 1,
            Id = "",
            Command = "",
            EarlierCommands = null,
            Set = null,
            Baseline = null,
            By = null,
            Variants =
            [
                .. solvers.Select(each =>
                    each with { Role = null, Compared = null, Fingerprint = null, Format1Plans = null }),
            ],
            Instances = [.. plan.Instances.Select(each => each with { Set = null, Reference = null, Features = null })],
        };
        return plan with { Id = Digest.Of(JsonSerializer.SerializeToUtf8Bytes(essence, StoredJson.Default.Plan)) };
    }

    /// <summary>
    /// Reads one versioned object. <paramref name="place"/> names its file and line in errors, and
    /// <paramref name="remedy"/> says how to go on.
    /// </summary>
    /// <exception cref="ExperimentException">It is damaged, or of a later version.</exception>
    public static T Read<T>(ReadOnlySpan<byte> json, JsonTypeInfo<T> type, string place, string remedy)
    {
        json = WithoutByteOrderMark(json);
        try
        {
            // The version is read first, since a later format need not fit today's types.
            int version = VersionOf(json)
                ?? throw new ExperimentException($"{place}: there is no formatVersion, so antmst did not write this; {remedy}");
            if (version > Versions.Format)
            {
                throw new ExperimentException(
                    $"{place}: format version {version} is newer than this release's {Versions.Format}; update antmst to read it");
            }
            return JsonSerializer.Deserialize(json, type)!;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or FormatException)
        {
            throw new ExperimentException($"{place}: damaged: {error.Message.TrimEnd('.')}; {remedy}");
        }
    }

    /// <summary>
    /// One object and a line feed. Signs and letters stay unescaped, so that the files can be read and searched.
    /// </summary>
    public static byte[] Write<T>(T value, JsonTypeInfo<T> type, bool indented = false)
    {
        var text = new ArrayBufferWriter<byte>();
        var options = new JsonWriterOptions
        {
            Indented = indented,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        using (var writer = new Utf8JsonWriter(text, options))
            JsonSerializer.Serialize(writer, value, type);
        return [.. text.WrittenSpan, (byte)'\n'];
    }

    /// <summary>Some editors add one on saving.</summary>
    public static ReadOnlySpan<byte> WithoutByteOrderMark(ReadOnlySpan<byte> json) => json.StartsWith("\uFEFF"u8) ? json[3..] : json;

    private static int? VersionOf(ReadOnlySpan<byte> json)
    {
        var reader = new Utf8JsonReader(json);
        if (!reader.Read() || reader.TokenType != JsonTokenType.StartObject)
            return null;
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            if (reader.ValueTextEquals("formatVersion"u8))
                return reader.Read() && reader.TokenType == JsonTokenType.Number && reader.TryGetInt32(out int version) ? version : null;
            reader.Skip();
        }
        return null;
    }
}
