using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Sessions;

namespace AntMstVrp.Experiments.Tests.Runs;

public sealed class WarmUpTests
{
    [Fact]
    public void Every_solver_is_warmed_up_before_any_run_and_once_for_a_sweep_of_numbers()
    {
        CancellationToken cancellation = TestContext.Current.CancellationToken;
        var limits = new Limits { TimeLimit = 0.001 };
        List<string> calls = [];
        ISolverAdapter[] solvers =
        [
            .. VariantSpec.ParseList("aco-mst,aco,other=aco:q0=0.2", limits).Select(spec => new Spy(new(spec), calls)),
            new Spy(new(VariantSpec.Parse("savings", new Limits())), calls),
        ];
        List<LoadedInstance> instances =
            LoadedInstance.Load(["clustered-75", "uniform-50"], new InstanceStore(), new(), cancellation);
        ExperimentRunner runner = new ExperimentDesign(ExperimentKind.Compare, limits, solvers) { Runs = 1 }.On(instances);

        runner.Run(runner.Plan.Keys(), cores: 1, _ => { }, cancellation);
        Assert.Equal(
            ["aco-mst on uniform-50", "aco on uniform-50", "savings on uniform-50", .. Enumerable.Repeat("run", 8)],
            calls);
    }

    private sealed class Spy(BuiltInSolver solver, List<string> calls) : ISolverAdapter
    {
        public Variant Variant => solver.Variant;

        public void Admit(LoadedInstance loaded) => solver.Admit(loaded);

        public void WarmUp(LoadedInstance loaded, CancellationToken cancellation) =>
            calls.Add($"{Variant.Label} on {loaded.Entry.Name}");

        public RunRecord Run(LoadedInstance loaded, long seed, CancellationToken cancellation)
        {
            calls.Add("run");
            return solver.Run(loaded, seed, cancellation);
        }
    }
}
