namespace AntMstVrp.Testing;

internal static class Allocation
{
    /// <summary>
    /// The bytes that seeded work allocates. The runtime now and then adds to a thread's count, so the same work is
    /// prepared and run three times and the least counts: what the work itself allocates shows every time.
    /// </summary>
    public static long Of(Func<Action> prepare) => Enumerable.Range(0, 3).Min(_ =>
    {
        Action work = prepare();
        long before = GC.GetAllocatedBytesForCurrentThread();
        work();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    });
}
