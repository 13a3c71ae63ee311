namespace AntMstVrp.Experiments.Processes;

/// <summary>What a program and all that it started have used. Null means that it could not be measured.</summary>
internal readonly record struct ResourceUsage(double? CpuSeconds, long? PeakBytes);

/// <summary>A started program, and the processes that it starts in turn.</summary>
internal interface IRunningProgram : IDisposable
{
    Stream Output { get; }

    Stream Errors { get; }

    /// <summary>The time since its start or, once it has ended, the time that it took.</summary>
    TimeSpan Elapsed { get; }

    /// <summary>Waits a while for its exit code, which is 128 plus the signal's number if a signal ended it.</summary>
    int? Wait(TimeSpan most);

    /// <summary>Kills whatever is left of it and of its children.</summary>
    ResourceUsage End();
}
