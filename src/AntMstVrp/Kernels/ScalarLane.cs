using System.Runtime.CompilerServices;

namespace AntMstVrp.Kernels;

[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct ScalarLane(float value) : ILanes<ScalarLane>
{
    private readonly float value = value;

    public static int Count => 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ScalarLane operator +(ScalarLane a, ScalarLane b) => new(a.value + b.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ScalarLane operator -(ScalarLane a, ScalarLane b) => new(a.value - b.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ScalarLane operator *(ScalarLane a, ScalarLane b) => new(a.value * b.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ScalarLane Broadcast(float value) => new(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ScalarLane Load(ref readonly float source, int offset) => new(Unsafe.Add(ref Unsafe.AsRef(in source), offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ScalarLane Gather(ref readonly float table, ScalarLane indices) => Load(in table, (int)indices.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(ScalarLane value, ref float destination, int offset) => Unsafe.Add(ref destination, offset) = value.value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ScalarLane MultiplyAddEstimate(ScalarLane a, ScalarLane b, ScalarLane c) =>
        new(float.MultiplyAddEstimate(a.value, b.value, c.value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ScalarLane Sqrt(ScalarLane value) => new(float.Sqrt(value.value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ScalarLane Min(ScalarLane a, ScalarLane b) => new(float.MinNative(a.value, b.value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ScalarLane Max(ScalarLane a, ScalarLane b) => new(float.MaxNative(a.value, b.value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint LessThan(ScalarLane a, ScalarLane b) => a.value < b.value ? 1u : 0u;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ScalarLane Indices() => new(0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ScalarLane Select(uint bits, ScalarLane set, ScalarLane clear) => (bits & 1) != 0 ? set : clear;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ScalarLane SelectLess(ScalarLane a, ScalarLane b, ScalarLane less, ScalarLane otherwise) => a.value < b.value ? less : otherwise;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ScalarLane MaxAcross(ScalarLane value) => value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float First(ScalarLane value) => value.value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ScalarLane Splice(ScalarLane mask, ScalarLane set, ScalarLane clear) => new(BitConverter.Int32BitsToSingle(
        Bits(mask) & Bits(set) | ~Bits(mask) & Bits(clear)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ScalarLane ShiftIn(ScalarLane previous, ScalarLane current) => previous;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Least(ScalarLane value) => value.value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Bits(ScalarLane lane) => BitConverter.SingleToInt32Bits(lane.value);
}
