using System.Diagnostics;
using System.IO.Pipes;

namespace AntMstVrp.Experiments.Processes;

/// <summary>A program on Linux, which owns every process that descends from it.</summary>
internal sealed class LinuxProgram : IRunningProgram
{
    // Holds the process until it is marked, and then becomes the program. The words are passed on, never interpreted.
    private const string Gate = """read -r go; exec "$@" </dev/null""";

    // Looks come often at first, so that a short run has some, and then seldom enough to cost next to nothing.
    private static readonly TimeSpan LongestBetweenLooks = TimeSpan.FromMilliseconds(200);

    private readonly AnonymousPipeServerStream output = new(PipeDirection.In);
    private readonly AnonymousPipeServerStream errors = new(PipeDirection.In);
    private readonly Stopwatch clock = new();
    private readonly ProcessFamily family;
    private readonly Task<(int ExitCode, ResourceUsage ResourceUsage, TimeSpan Elapsed)> ending;
    private readonly long ourPeakBytes;
    private TimeSpan nextLook;

    public LinuxProgram(string program, IEnumerable<string> arguments)
    {
        int id;
        long mark = Random.Shared.NextInt64(1L << 61, 1L << 62);
        using (var gate = new AnonymousPipeServerStream(PipeDirection.Out))
        {
            string[] words = ["/bin/sh", "-c", Gate, "sh", program, .. arguments];
            id = Libc.Spawn(words, gate.ClientSafePipeHandle, output.ClientSafePipeHandle, errors.ClientSafePipeHandle);
            Array.ForEach([gate, output, errors], pipe => pipe.DisposeLocalCopyOfClientHandle());
            Libc.Mark(id, mark);
            ourPeakBytes = ProcessState.MemoryOf(Environment.ProcessId).Peak;
            family = new ProcessFamily(id, mark);
            ending = Task.Factory.StartNew(() => Reap(id), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            clock.Start();
        }
    }

    public static bool IsSupported { get; } =
        OperatingSystem.IsLinux() && Environment.Is64BitProcess && File.Exists("/bin/sh") && File.Exists("/proc/self/stat");

    public Stream Output => output;

    public Stream Errors => errors;

    public TimeSpan Elapsed => ending.IsCompleted ? ending.Result.Elapsed : clock.Elapsed;

    public int? Wait(TimeSpan most)
    {
        if (ending.Wait(most))
            return ending.Result.ExitCode;
        if (clock.Elapsed >= nextLook)
        {
            family.Look();
            nextLook = clock.Elapsed + (clock.Elapsed < LongestBetweenLooks ? clock.Elapsed / 2 : LongestBetweenLooks);
        }
        return null;
    }

    public ResourceUsage End()
    {
        // Until the program is reaped, its own time is in what a look sees.
        bool wasReaped = ending.IsCompleted;
        family.Look();
        double seen = family.CpuSeconds;
        family.Kill();
        ResourceUsage reaped = ending.Result.ResourceUsage;
        double? cpu = wasReaped ? seen + reaped.CpuSeconds : Math.Max(seen, reaped.CpuSeconds ?? 0);

        // The kernel starts a child's peak at its parent's, so a peak no higher than ours says nothing.
        long peak = Math.Max(family.PeakBytes, reaped.PeakBytes > ourPeakBytes * 1.05 ? reaped.PeakBytes.Value : 0);
        return new ResourceUsage(cpu, peak > 0 ? peak : null);
    }

    // Whoever reads the two pipes closes them.
    public void Dispose()
    {
    }

    private (int, ResourceUsage, TimeSpan) Reap(int id)
    {
        (int exitCode, ResourceUsage usage) = Libc.Reap(id);
        return (exitCode, usage, clock.Elapsed);
    }
}
