using System.Text.Json;
using System.Text.Json.Serialization;

namespace AntMstVrp.Experiments.Runs;

/// <summary>An improvement of the best cost, stored as <c>[seconds, iteration, cost]</c>.</summary>
[JsonConverter(typeof(Converter))]
internal readonly record struct TracePoint(double Seconds, long Iteration, double Cost)
{
    internal sealed class Converter : JsonConverter<TracePoint>
    {
        public override TracePoint Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            if (reader.TokenType != JsonTokenType.StartArray)
                throw new JsonException("A trace point must be an array.");
            var point = new TracePoint(Next(ref reader), (long)Next(ref reader), Next(ref reader));
            reader.Read();
            return point;

            static double Next(ref Utf8JsonReader reader) => reader.Read() ? reader.GetDouble() : throw new JsonException();
        }

        public override void Write(Utf8JsonWriter writer, TracePoint value, JsonSerializerOptions options)
        {
            writer.WriteStartArray();
            writer.WriteNumberValue(value.Seconds);
            writer.WriteNumberValue(value.Iteration);
            writer.WriteNumberValue(value.Cost);
            writer.WriteEndArray();
        }
    }
}
