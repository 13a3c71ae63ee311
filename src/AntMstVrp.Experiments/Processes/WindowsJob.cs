using System.Diagnostics;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace AntMstVrp.Experiments.Processes;

/// <summary>
/// A job object, which holds a process and all that it starts from then on. They die with it, and it dies with us.
/// </summary>
internal sealed partial class WindowsJob : IDisposable
{
    private const int BasicAccounting = 1, ExtendedLimits = 9;
    private const uint KillOnClose = 0x2000;

    // Killing is asynchronous, and a process holds its files until it is gone.
    private static readonly TimeSpan TimeToDie = TimeSpan.FromSeconds(2);

    private readonly SafeWaitHandle job;

    private WindowsJob(SafeWaitHandle job) => this.job = job;

    /// <summary>Null on other systems, and when the process has ended already or may not join a job.</summary>
    public static WindowsJob? Around(Process process)
    {
        if (!OperatingSystem.IsWindows())
            return null;
        SafeWaitHandle job = CreateJobObjectW(0, 0);
        var limits = new JobLimits { Basic = { Flags = KillOnClose } };
        if (AssignProcessToJobObject(job, process.SafeHandle) != 0
            && SetInformationJobObject(job, ExtendedLimits, limits, Marshal.SizeOf<JobLimits>()) != 0)
        {
            return new WindowsJob(job);
        }
        job.Dispose();
        return null;
    }

    /// <summary>
    /// Kills the processes, and gives their time and the most memory that they had committed together.
    /// </summary>
    public ResourceUsage End()
    {
        _ = TerminateJobObject(job, 1);
        SpinWait.SpinUntil(() => Account().ActiveProcesses == 0, TimeToDie);
        Accounting account = Account();
        _ = QueryInformationJobObject(job, ExtendedLimits, out JobLimits limits, Marshal.SizeOf<JobLimits>(), 0);

        // Every process has memory, so a system that gives none keeps no accounts.
        return limits.PeakJobMemory == 0 ? default
            : new ResourceUsage(new TimeSpan(account.UserTime + account.KernelTime).TotalSeconds, (long)limits.PeakJobMemory);
    }

    public void Dispose() => job.Dispose();

    private Accounting Account()
    {
        _ = QueryInformationJobObject(job, BasicAccounting, out Accounting account, Marshal.SizeOf<Accounting>(), 0);
        return account;
    }

    [LibraryImport("kernel32")]
    private static partial SafeWaitHandle CreateJobObjectW(nint attributes, nint name);

    [LibraryImport("kernel32")]
    private static partial int AssignProcessToJobObject(SafeWaitHandle job, SafeProcessHandle process);

    [LibraryImport("kernel32")]
    private static partial int TerminateJobObject(SafeWaitHandle job, uint exitCode);

    [LibraryImport("kernel32")]
    private static partial int SetInformationJobObject(SafeWaitHandle job, int kind, in JobLimits limits, int size);

    [LibraryImport("kernel32")]
    private static partial int QueryInformationJobObject(
        SafeWaitHandle job, int kind, out JobLimits limits, int size, nint written);

    [LibraryImport("kernel32")]
    private static partial int QueryInformationJobObject(SafeWaitHandle job, int kind, out Accounting account, int size, nint written);

    /// <summary>JOBOBJECT_BASIC_ACCOUNTING_INFORMATION.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct Accounting
    {
        public long UserTime, KernelTime, PeriodUserTime, PeriodKernelTime;
        public uint PageFaults, Processes, ActiveProcesses, TerminatedProcesses;
    }

    /// <summary>JOBOBJECT_BASIC_LIMIT_INFORMATION.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct BasicLimits
    {
        public long ProcessTime, JobTime;
        public uint Flags;
        public nuint LeastWorkingSet, MostWorkingSet;
        public uint ActiveProcesses;
        public nuint Affinity;
        public uint Priority, Scheduling;
    }

    /// <summary>JOBOBJECT_EXTENDED_LIMIT_INFORMATION.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct JobLimits
    {
        public BasicLimits Basic;
        public ulong Reads, Writes, OtherTransfers, BytesRead, BytesWritten, OtherBytes;
        public nuint ProcessMemory, JobMemory, PeakProcessMemory, PeakJobMemory;
    }
}
