using AntMstVrp.Experiments.Plans;

namespace AntMstVrp.Experiments.Runs;

/// <summary>An instance of a plan, loaded.</summary>
/// <param name="Instance">Its data.</param>
/// <param name="Entry">What the plan keeps of it.</param>
/// <param name="CvrplibFile">A file that an external solver can read as it is, if there is one.</param>
internal sealed record Subject(Instance Instance, PlanInstance Entry, string? CvrplibFile = null);
