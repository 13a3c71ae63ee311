using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace AntMstVrp.Kernels;

/// <summary>
/// Threads that share out rounds of jobs. Waking a thread can take longer than a whole round, so one
/// <c>Parallel.For</c> spans all the rounds, and its helpers stay awake between them. No round waits for a helper to
/// start.
/// </summary>
internal sealed class WorkerPool(int size)
{
    // A waiting thread spins, then offers its core to others, and at last sleeps.
    private static readonly long SpinTicks = Stopwatch.Frequency / 2_000, YieldTicks = Stopwatch.Frequency / 50;

    private Action<int, int>? action;
    private ExceptionDispatchInfo? failure;
    private int jobs, untaken, unfinished;
    private volatile bool isDismissed;

    public int Size => size;

    /// <summary>Runs <paramref name="lead"/> on this thread, with helpers for the rounds that it starts.</summary>
    public void During(Action lead)
    {
        if (size == 1)
        {
            lead();
            return;
        }
        int caller = Environment.CurrentManagedThreadId, helpers = 0;
        ExceptionDispatchInfo? leadFailure = null;
        isDismissed = false;
        Parallel.For(0, size, new ParallelOptions { MaxDegreeOfParallelism = size, TaskScheduler = TaskScheduler.Default }, _ =>
        {
            // Should the loop leave the caller's thread out, the last to arrive leads.
            int worker = Environment.CurrentManagedThreadId == caller ? size : Interlocked.Increment(ref helpers);
            if (worker < size)
                Help(worker);
            else if (!isDismissed)
                leadFailure = Lead(lead);
        });
        leadFailure?.Throw();
    }

    /// <summary>
    /// Does one round, and returns when all its jobs are done. Outside <see cref="During"/>, the caller does them all.
    /// </summary>
    /// <param name="count">The number of jobs. They start in order.</param>
    /// <param name="work">Gets the job and the number of the thread, both from 0.</param>
    [MethodImpl(Compile.Hot)]
    public void Run(int count, Action<int, int> work)
    {
        action = work;
        jobs = unfinished = count;
        Volatile.Write(ref untaken, count);
        Work(worker: 0);
        for (long since = 0; Volatile.Read(ref unfinished) > 0;)
            Pause(ref since);
        if (failure is not null)
            Interlocked.Exchange(ref failure, null).Throw();
    }

    private ExceptionDispatchInfo? Lead(Action lead)
    {
        try
        {
            lead();
            return null;
        }
        catch (Exception error)
        {
            return ExceptionDispatchInfo.Capture(error);
        }
        finally
        {
            isDismissed = true;
        }
    }

    [MethodImpl(Compile.Hot)]
    private void Help(int worker)
    {
        while (!isDismissed)
        {
            Work(worker);
            for (long since = 0; Volatile.Read(ref untaken) == 0 && !isDismissed;)
                Pause(ref since);
        }
    }

    [MethodImpl(Compile.Hot)]
    private void Work(int worker)
    {
        for (int left; (left = Volatile.Read(ref untaken)) > 0;)
        {
            // The round cannot end while this thread holds one of its jobs, so its fields are safe to read from here
            // on.
            if (Interlocked.CompareExchange(ref untaken, left - 1, left) != left)
                continue;
            try
            {
                action!(jobs - left, worker);
            }
            catch (Exception error)
            {
                failure = ExceptionDispatchInfo.Capture(error);
            }
            Interlocked.Decrement(ref unfinished);
        }
    }

    [MethodImpl(Compile.Hot)]
    private static void Pause(ref long since)
    {
        long now = Stopwatch.GetTimestamp();
        if (since == 0)
            since = now;
        if (now - since < SpinTicks)
            Thread.SpinWait(1);
        else if (now - since < YieldTicks)
            Thread.Yield();
        else
            Thread.Sleep(1);
    }
}
