using System.Runtime.InteropServices;

namespace AntMstVrp.Kernels;

/// <summary>
/// Asks Linux for pages of 2 MB under a large array. With small ones, touching a matrix for the first time and jumping
/// between its rows cost more than the arithmetic.
/// </summary>
internal static unsafe partial class HugePages
{
    private const int Size = 2 << 20, AdviseHuge = 14;

    /// <summary>It is only advice, so a refusal changes nothing.</summary>
    public static void Request(float[] pinned)
    {
        fixed (float* first = pinned)
        {
            nint start = ((nint)first + Size - 1) & -Size, end = (nint)(first + pinned.Length) & -Size;
            if (end > start && OperatingSystem.IsLinux())
                _ = madvise(start, end - start, AdviseHuge);
        }
    }

    [LibraryImport("libc")]
    private static partial int madvise(nint start, nint length, int advice);
}
