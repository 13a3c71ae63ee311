using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>A stable sort in linear time that, unlike the built-in one, can be left between its passes.</summary>
internal static class RadixSort
{
    private const int DigitBits = 11, Digits = 1 << DigitBits;

    [MethodImpl(Compile.Hot)]
    public static ulong[] ByHighHalf(ulong[] items, int count, Func<bool> stop)
    {
        ulong[] sorted = new ulong[count];
        for (int shift = 32; shift < 64 && !stop(); shift += DigitBits)
        {
            int[] starts = new int[Digits + 1];
            foreach (ulong item in items.AsSpan(0, count))
                starts[(item >> shift) % Digits + 1]++;
            for (int digit = 1; digit < Digits; digit++)
                starts[digit] += starts[digit - 1];
            for (int i = 0; i < count && !(i % 65536 == 0 && stop()); i++)
                sorted[starts[(items[i] >> shift) % Digits]++] = items[i];
            (items, sorted) = (sorted, items);
        }
        return items;
    }
}
