using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using System.Text;

namespace AntMstVrp.Experiments.Runs;

/// <summary>The hardware and runtime of a run. It holds no host or user name, so that logs can be published.</summary>
internal sealed record Machine(string Processor, int Cores, int VectorBits, string System, string Runtime)
{
    public static Machine Current { get; } = new(
        ProcessorName(),
        Environment.ProcessorCount,
        Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : Vector128.IsHardwareAccelerated ? 128 : 0,
        RuntimeInformation.OSDescription,
        RuntimeInformation.FrameworkDescription);

    public override string ToString() => $"{Hardware()}, {System}, {Runtime}";

    public string Hardware()
    {
        string cores = Cores == 1 ? "core" : "cores";
        string width = VectorBits == 0 ? "no" : $"{VectorBits}-bit";
        return FormattableString.Invariant($"{Processor}, {Cores} {cores}, {width} vectors");
    }

    private static string ProcessorName()
    {
        const uint Extended = 0x8000_0000;
        if (!X86Base.IsSupported || (uint)X86Base.CpuId(unchecked((int)Extended), 0).Eax < Extended + 4)
            return RuntimeInformation.ProcessArchitecture.ToString();

        // Three CPUID leaves spell the brand name, sixteen letters each.
        List<int> words = [];
        for (uint leaf = Extended + 2; leaf <= Extended + 4; leaf++)
        {
            (int a, int b, int c, int d) = X86Base.CpuId((int)leaf, 0);
            words.AddRange([a, b, c, d]);
        }
        return Encoding.ASCII.GetString(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(words))).Trim('\0', ' ');
    }
}
