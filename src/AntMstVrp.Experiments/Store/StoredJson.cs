using System.Text.Json;
using System.Text.Json.Serialization;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Store;

/// <summary>The JSON form of everything in an experiment's folder.</summary>
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true,
    Converters = [
        typeof(Word<Rounding>), typeof(Word<StopReason>), typeof(Word<RunStatus>),
        typeof(Word<ExperimentKind>), typeof(Word<ReferenceKind>), typeof(Word<SolverRole>)])]
[JsonSerializable(typeof(RunRecord))]
[JsonSerializable(typeof(Plan))]
[JsonSerializable(typeof(MapFile))]
internal sealed partial class StoredJson : JsonSerializerContext
{
    private sealed class Word<T>() : JsonStringEnumConverter<T>(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false)
        where T : struct, Enum;
}
