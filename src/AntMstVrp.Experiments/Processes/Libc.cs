using System.ComponentModel;
using System.Runtime.InteropServices;

namespace AntMstVrp.Experiments.Processes;

/// <summary>The calls of 64-bit Linux that <see cref="System.Diagnostics.Process"/> does not offer.</summary>
internal static partial class Libc
{
    private const int SigKill = 9;
    private const int SigPipe = 13;
    private const int Interrupted = 4;
    private const int LimitOnLocks = 10;
    private const short SetDefaultSignals = 4;

    // More than any C library needs for one of its opaque structures.
    private const int OpaqueBytes = 1024;

    /// <summary>Starts a program with the given standard input, output and error, and gives its process id.</summary>
    /// <exception cref="Win32Exception">It cannot be started.</exception>
    public static unsafe int Spawn(string[] words, params ReadOnlySpan<SafeHandle> streams)
    {
        long* actions = stackalloc long[OpaqueBytes / sizeof(long)];
        long* attributes = stackalloc long[OpaqueBytes / sizeof(long)];
        long* signals = stackalloc long[OpaqueBytes / sizeof(long)];
        Check(posix_spawn_file_actions_init(actions));
        Check(posix_spawnattr_init(attributes));
        try
        {
            for (int target = 0; target < streams.Length; target++)
                Check(posix_spawn_file_actions_adddup2(actions, (int)streams[target].DangerousGetHandle(), target));

            // The runtime ignores SIGPIPE, and a program that inherited that would print on after we are gone.
            signals[0] = 1L << (SigPipe - 1);
            Check(posix_spawnattr_setsigdefault(attributes, signals));
            Check(posix_spawnattr_setflags(attributes, SetDefaultSignals));
            IEnumerable<string> environment = Environment.GetEnvironmentVariables().Keys.Cast<string>()
                .Select(name => $"{name}={Environment.GetEnvironmentVariable(name)}");
            Check(posix_spawn(out int id, words[0], actions, attributes, [.. words, null], [.. environment, null]));
            return id;
        }
        finally
        {
            _ = posix_spawn_file_actions_destroy(actions);
            _ = posix_spawnattr_destroy(attributes);
        }
    }

    /// <summary>Waits for a child's end. The usage includes the descendants that were waited for.</summary>
    public static (int ExitCode, ResourceUsage ResourceUsage) Reap(int id)
    {
        // struct rusage: user and system time, each in seconds and microseconds; the peak in kilobytes; 13 more.
        long[] used = new long[18];
        int status;
        while (wait4(id, out status, 0, used) < 0)
        {
            // Where our own parent had us ignore SIGCHLD, the child is gone without a trace.
            if (Marshal.GetLastPInvokeError() != Interrupted)
                return (0, default);
        }
        int signal = status & 0x7F;
        var usage = new ResourceUsage(used[0] + used[2] + (used[1] + used[3]) / 1e6, used[4] * 1024);
        return (signal == 0 ? status >> 8 & 0xFF : 128 + signal, usage);
    }

    public static void Kill(int id) => _ = kill(id, SigKill);

    /// <summary>
    /// Marks a process and all that it will start. The mark is its limit on file locks, which Linux has long ignored,
    /// and which survives what a process group or an environment variable does not: setsid, a double fork and env -i.
    /// </summary>
    public static void Mark(int id, long mark)
    {
        long[] limit = new long[2];
        if (prlimit(id, LimitOnLocks, null, limit) == 0)
            _ = prlimit(id, LimitOnLocks, [mark, limit[1]], null);
    }

    public static bool HasMark(int id, long mark)
    {
        long[] limit = new long[2];
        return prlimit(id, LimitOnLocks, null, limit) == 0 && limit[0] == mark;
    }

    private static void Check(int error)
    {
        if (error != 0)
            throw new Win32Exception(error);
    }

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static unsafe partial int posix_spawn(
        out int id, string path, long* actions, long* attributes, string?[] words, string?[] environment);

    [LibraryImport("libc")]
    private static unsafe partial int posix_spawn_file_actions_init(long* actions);

    [LibraryImport("libc")]
    private static unsafe partial int posix_spawn_file_actions_adddup2(long* actions, int source, int target);

    [LibraryImport("libc")]
    private static unsafe partial int posix_spawn_file_actions_destroy(long* actions);

    [LibraryImport("libc")]
    private static unsafe partial int posix_spawnattr_init(long* attributes);

    [LibraryImport("libc")]
    private static unsafe partial int posix_spawnattr_setsigdefault(long* attributes, long* signals);

    [LibraryImport("libc")]
    private static unsafe partial int posix_spawnattr_setflags(long* attributes, short flags);

    [LibraryImport("libc")]
    private static unsafe partial int posix_spawnattr_destroy(long* attributes);

    [LibraryImport("libc", SetLastError = true)]
    private static partial int wait4(int id, out int status, int options, [Out] long[] usage);

    [LibraryImport("libc")]
    private static partial int kill(int id, int signal);

    [LibraryImport("libc")]
    private static partial int prlimit(int id, int resource, [In] long[]? wanted, [Out] long[]? old);
}
