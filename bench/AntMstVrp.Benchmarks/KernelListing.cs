using AntMstVrp.Kernels;
using BenchmarkDotNet.Attributes;

namespace AntMstVrp.Benchmarks;

/// <summary>
/// What <c>--kernels</c> disassembles. BenchmarkDotNet finds the code of a generic method only by following direct
/// calls from a benchmark, so this one reaches every kernel without a virtual call. Its time means nothing.
/// </summary>
[BenchmarkCategory(Workload.Colony)]
public class KernelListing
{
    private MidRun run = null!;

    [GlobalSetup]
    public void Setup() => run = MidRun.Of(200);

    [Benchmark]
    public void Kernels()
    {
        switch (Hardware.WidestVector)
        {
            case VectorWidth.Bits512:
                ((MidRun<Lanes512>)run).CallKernels();
                break;
            case VectorWidth.Bits256:
                ((MidRun<Lanes256>)run).CallKernels();
                break;
            case VectorWidth.Bits128:
                ((MidRun<Lanes128>)run).CallKernels();
                break;
            default:
                ((MidRun<ScalarLane>)run).CallKernels();
                break;
        }
    }
}
