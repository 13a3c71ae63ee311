namespace AntMstVrp.Experiments.Plans;

/// <summary>An experiment cannot be planned, run or read. The message is one line, for the user.</summary>
internal sealed class ExperimentException(string message) : ArgumentException(message);
