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
        typeof(EnumWord<Rounding>), typeof(EnumWord<StopReason>), typeof(EnumWord<RunStatus>),
        typeof(EnumWord<ExperimentKind>), typeof(EnumWord<ReferenceKind>), typeof(EnumWord<SolverRole>)])]
[JsonSerializable(typeof(RunRecord))]
[JsonSerializable(typeof(Plan))]
[JsonSerializable(typeof(MapFile))]
internal sealed partial class StoredJson : JsonSerializerContext
{
    private sealed class EnumWord<T>() : JsonStringEnumConverter<T>(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false)
        where T : struct, Enum;
}
