namespace AntMstVrp.Experiments.Sessions;

/// <summary>An experiment was cancelled. The message says what is saved.</summary>
internal sealed class InterruptedException(string message, CancellationToken cancellation)
    : OperationCanceledException(message, cancellation);
