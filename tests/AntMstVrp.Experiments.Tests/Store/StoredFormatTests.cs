using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Store;
using AntMstVrp.Problem;

namespace AntMstVrp.Experiments.Tests.Store;

/// <summary>
/// The folders Version1, Release1, Version2 and Release11 must never be regenerated: users have folders like them.
/// </summary>
public sealed class StoredFormatTests
{
    private static readonly string Version1 = Repository.PathOf("tests/AntMstVrp.Experiments.Tests/Runs/Version1");

    [Fact]
    public void A_folder_of_version_1_still_opens()
    {
        Experiment experiment = FolderReader.Read([Version1]);
        Assert.Empty(experiment.Missing);
        Assert.Equal(["aco-mst", "aco", "broken"], experiment.Plan.Variants.Select(variant => variant.Label));
        Assert.Equal([(RunStatus.Ok, 8), (RunStatus.Crash, 4)], experiment.Records.CountBy(record => record.Status).Select(count => (count.Key, count.Value)));
        Assert.Equal(51, experiment.Maps["uniform-50"].X.Length);
        Assert.Each(experiment.Plan.Instances, instance => Assert.Equal(ReferenceKind.OurBest, instance.Reference.Kind));
        Assert.Each(experiment.Records.Where(record => record.Feasible), record =>
        {
            Instance instance = Bundled.Read(record.Instance);
            Assert.Equal(InstanceHash.Of(instance), record.InstanceHash);
            Assert.Equal(Checker.Check(instance, new Solution(record.Routes)).Cost, record.Cost);
            Assert.Equal(record.Cost.Value, record.Trace[^1].Cost, tolerance: 1e-6);
        });
    }

    [Fact]
    public void A_plan_of_version_1_keeps_its_id_so_that_it_can_be_resumed()
    {
        Plan plan = FolderReader.ReadPlan(Version1);
        Assert.Equal(plan.Id, plan.Sealed().Id);
    }

    [Fact]
    public void A_folder_of_version_2_still_opens()
    {
        Experiment experiment = FolderReader.Read([Path.Combine(Version1, "../Version2")]);
        Assert.Empty(experiment.Missing);
        Assert.Equal([1, 7], experiment.Plan.AllSeeds());
        Assert.Equal(["aco:q0=0.1", "aco:q0=0.9", "slow"], experiment.Plan.Variants.Select(variant => variant.Label));
        Assert.Equal(("slow", "0.9"), (experiment.Plan.Baseline, experiment.Plan.Variants[1].Swept["q0"]));
        Assert.Equal([(RunStatus.Ok, 4), (RunStatus.Late, 2)], experiment.Records.CountBy(record => record.Status).Select(count => (count.Key, count.Value)));
        Assert.Each(experiment.Records, record => Assert.True(record is { CpuSeconds: >= 0, Fingerprint: not null, RouteVehicles: [1, ..] }));
    }

    [Theory]
    [InlineData("Version1")]
    [InlineData("Release1")]
    [InlineData("Version2")]
    [InlineData("Release11")]
    public void Records_are_written_as_they_were_read(string fixture)
    {
        string log = Path.Combine(Version1, "..", fixture, ExperimentFolder.LogFile);
        Assert.Equal(File.ReadAllBytes(log), RunLog.Read(log).SelectMany(line => StoredFormat.Write(line.Record, StoredJson.Default.RunRecord)));
    }
}
