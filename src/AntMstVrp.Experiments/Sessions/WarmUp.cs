using System.Runtime.CompilerServices;
using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Paper;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Reports;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Store;

namespace AntMstVrp.Experiments.Sessions;

/// <summary>
/// A reproduction in miniature, done in memory and thrown away. Most of the time of start-up and of the report goes on
/// compiling their code, on one core; the warm-up has that done on another, which would be idle.
/// </summary>
internal static class WarmUp
{
    private static readonly Lazy<Task> Started = new(() => Task.Factory.StartNew(Run, TaskCreationOptions.LongRunning));

    /// <summary>Starts it in the background, once in a process. Nothing waits for it or depends on it.</summary>
    public static void Start()
    {
        if (RuntimeFeature.IsDynamicCodeCompiled)
            _ = Started.Value;
    }

    /// <summary>Goes through the steps in the order that the real experiment needs them, and gives the page.</summary>
    public static string Run()
    {
        LoadedInstance loaded = LoadedInstance.Load([Bundled.Names[0]], new InstanceStore(), new ReadOptions(), CancellationToken.None)[0];
        var protocol = new Protocol { Limits = new Limits { Iterations = 2 } };
        ISolverAdapter colony = protocol.Solvers(ExperimentDesign.DefaultSeed)[0];
        var design = new ExperimentDesign(ExperimentKind.Reproduce, protocol.Limits, [colony]) { Runs = 1 };
        ExperimentRunner runner = design.On([loaded]);
        RunRecord record = colony.Run(loaded, design.Seed, CancellationToken.None) with { Instance = loaded.Entry.Name };
        _ = record.ToJson();
        return Report.Page(new Experiment(runner.Plan, [record], runner.Maps()));
    }
}
