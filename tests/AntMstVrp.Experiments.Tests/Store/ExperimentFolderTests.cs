using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Store;

namespace AntMstVrp.Experiments.Tests.Store;

public sealed class ExperimentFolderTests : IDisposable
{
    private readonly TempFolder temp = new();
    private readonly Plan plan = SmallStudy.Plan();

    private string Log => temp[ExperimentFolder.LogFile];

    public void Dispose() => temp.Dispose();

    [Fact]
    public void A_log_cut_at_any_byte_resumes_to_the_same_file()
    {
        RunKey[] keys = [.. plan.Keys().Take(2)];
        SmallStudy.Write(temp.Root, plan, keys);
        byte[] whole = File.ReadAllBytes(Log);
        for (int length = 0; length <= whole.Length; length++)
        {
            File.WriteAllBytes(Log, whole[..length]);
            SmallStudy.Write(temp.Root, plan, keys);
            Assert.Equal(whole, File.ReadAllBytes(Log));
        }
    }

    [Theory]
    [InlineData("{\"formatVersion\":1,\"insta\n")]
    [InlineData("\0\0\0\0")]
    [InlineData("\r\n\r\n")]
    public void Debris_at_the_end_loses_no_run(string debris)
    {
        SmallStudy.Write(temp.Root, plan, plan.Keys().Take(3));
        File.AppendAllText(Log, debris);
        Assert.Equal(3, FolderReader.Read([temp.Root]).Records.Count);
        SmallStudy.Write(temp.Root, plan, plan.Keys());
        Assert.Empty(FolderReader.Read([temp.Root]).Missing);
    }

    [Theory]
    [InlineData(1, "\"routes\":[[2,1]]", "\"routes\":[[2,", "line 2: damaged")]
    [InlineData(1, "\"trace\":[[0.005,", "\"trace\":[[\"x\",", "line 2: damaged")]
    [InlineData(1, "\"status\":\"ok\"", "\"status\":\"crash\"", "line 2: damaged")]
    [InlineData(1, "[[2,1]]", "[[3,1]]", "routes do not fit the instance; delete that line")]
    [InlineData(1, "\"run\":1", "\"run\":9", "belongs to another plan")]
    [InlineData(2, "\"formatVersion\":2,\"instance\":\"i2\"", "\"formatVersion\":3,\"instance\":[]", "line 3: format version 3 is newer")]
    public void A_bad_line_is_named_and_the_log_is_left_alone(int index, string from, string to, string expected)
    {
        SmallStudy.Write(temp.Root, plan, plan.Keys().Take(3));
        string[] lines = File.ReadAllLines(Log);
        lines[index] = lines[index].Replace(from, to, StringComparison.Ordinal);
        File.WriteAllLines(Log, lines);

        Assert.Contains(expected, Assert.Throws<ExperimentException>(() => ExperimentFolder.Open(temp.Root, plan)).Message);
        Assert.Equal(lines, File.ReadAllLines(Log));
    }

    [Fact]
    public void Another_plan_is_refused_with_the_difference()
    {
        SmallStudy.Write(temp.Root, plan, plan.Keys());
        Plan other = plan with { Instances = [plan.Instances[0] with { Hash = "edited" }] };
        Assert.Contains("data of i1: 1 against edited", Assert.Throws<ExperimentException>(() => ExperimentFolder.Open(temp.Root, other)).Message);
    }

    [Fact]
    public void The_wording_of_the_command_and_the_references_do_not_make_another_plan()
    {
        Plan reworded = plan with
        {
            Command = "antmst compare --shard 1/2",
            Instances = [.. plan.Instances.Select(instance => instance with { Reference = new(5, ReferenceKind.BestKnown) })],
        };
        Assert.Equal(plan.Id, reworded.Sealed().Id);
    }

    [Fact]
    public void A_folder_has_one_writer_at_a_time_but_can_be_read_meanwhile()
    {
        using (var first = ExperimentFolder.Open(temp.Root, plan))
        {
            first.Add(SmallStudy.Record(plan, plan.Keys().First()));
            Assert.Contains("in use", Assert.Throws<ExperimentException>(() => ExperimentFolder.Open(temp.Root, plan)).Message);
            Assert.Single(FolderReader.Read([temp.Root]).Records);
        }
        using var second = ExperimentFolder.Open(temp.Root, plan);
        Assert.True(second.Has(plan.Keys().First()));
    }

    [Fact]
    public void A_log_without_its_plan_merges_and_resumes_but_only_with_that_plan()
    {
        string a = SmallStudy.Write(temp["a"], plan, plan.Keys().Take(5)), b = SmallStudy.Write(temp["b"], plan, plan.Keys().Skip(5));
        File.Delete(Path.Combine(a, ExperimentFolder.PlanFile));
        Assert.Empty(FolderReader.Read([a, b]).Missing);
        Assert.Throws<ExperimentException>(() => ExperimentFolder.Open(a, plan with { Variants = [.. plan.Variants.Select(variant => variant with { Threads = 2 })] }));
        using var folder = ExperimentFolder.Open(a, plan);
        Assert.Equal(5, folder.Experiment.Records.Count);
    }

    [Fact]
    public void Merging_drops_duplicates_and_names_the_missing_runs()
    {
        Experiment merged = FolderReader.Read([
            SmallStudy.Write(temp["a"], plan, plan.Keys().Take(7)),
            SmallStudy.Write(temp["b"], plan, plan.Keys().Skip(5).SkipLast(1))]);
        Assert.Equal(plan.Keys().SkipLast(1), merged.Records.Select(record => record.Key));
        Assert.Equal("i2 v2 run 3", Assert.Single(merged.Missing).ToString());
    }

    [Fact]
    public void Merging_refuses_other_settings_under_one_label()
    {
        Plan other = plan with { Variants = [plan.Variants[0] with { Threads = 2 }] };
        string a = SmallStudy.Write(temp["a"], plan, plan.Keys()), b = SmallStudy.Write(temp["b"], other, other.Keys());
        Assert.Contains("threads of v1: 1 against 2", Assert.Throws<ExperimentException>(() => FolderReader.Read([a, b])).Message);
    }

    [Fact]
    public void A_repeatable_run_with_two_results_merges_with_a_warning()
    {
        List<string> warnings = [];
        string a = SmallStudy.Write(temp["a"], plan, plan.Keys()), b = SmallStudy.Write(temp["b"], plan, plan.Keys(), record => record with { Cost = 1 });
        Assert.DoesNotContain(FolderReader.Read([a, b], warnings.Add).Records, record => record.Cost == 1);
        Assert.Contains("maths libraries", Assert.Single(warnings));
    }

    [Fact]
    public void Of_a_timed_run_done_twice_the_first_counts_and_not_the_better()
    {
        List<string> warnings = [];
        Experiment merged = FolderReader.Read(
            [SmallStudy.Write(temp["a"], plan, plan.Keys().Take(1), record => record with { TimeLimit = 1, Cost = 9 }),
             SmallStudy.Write(temp["b"], plan, plan.Keys().Take(1), record => record with { TimeLimit = 1, Cost = 8 })],
            warnings.Add);
        Assert.Equal(9, Assert.Single(merged.Records).Cost);
        Assert.Single(warnings);
    }
}
