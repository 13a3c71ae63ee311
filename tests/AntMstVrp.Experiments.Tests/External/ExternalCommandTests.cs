using AntMstVrp.Experiments.External;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Processes;

namespace AntMstVrp.Experiments.Tests.External;

public sealed class ExternalCommandTests
{
    [Theory]
    [InlineData("  a   b ", "a|b")]
    [InlineData("\"C:\\Program Files\\x.exe\" -t=\"1 2\" ''", "C:\\Program Files\\x.exe|-t=1 2|")]
    [InlineData("a \"it's\" ; $(b) >c", "a|it's|;|$(b)|>c")]
    public void Words_are_split_by_spaces_and_quotes_alone(string text, string words) => Assert.Equal(words.Split('|'), CommandText.Split(text));

    [Fact]
    public void Joined_words_split_back()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 500; trial++)
        {
            string[] words = [.. Enumerable.Range(0, 3).Select(_ => random.GetString("a '\"\\$\n", random.Next(5)))];
            Assert.Equal(words, CommandText.Split(CommandText.Join(words)));
        }
    }

    [Fact]
    public void A_value_stays_one_argument_and_is_not_expanded_again() => Assert.Equal(
        ["my {seed}.vrp", "-o=a b", "0.00005", "7", "nearest", "1", "true", "{seed}"],
        new ExternalCommand("x {instance} -o={solution} {seconds} {seed} {rounding} {round} {rounded} {{seed}}")
            .Arguments(new("my {seed}.vrp", "a b", "", 0.00005, 7, Rounding.Nearest, null)));

    [Theory]
    [InlineData(1, "1")]
    [InlineData(2147483646, "2147483646")]
    [InlineData(0, "2147483646")]
    [InlineData(-1, "2147483645")]
    [InlineData(long.MinValue, "2147483638")]
    public void Neighbouring_seeds_stay_apart_for_a_solver_that_takes_only_positive_ones(long seed, string expected) =>
        Assert.Equal(expected, new Placeholders("", "", "", null, seed, Rounding.Exact, null)["positive-seed"]);

    [Fact]
    public void A_sweep_of_release_1_keeps_a_name_that_is_now_a_placeholder()
    {
        var spec = new ExternalSpec("x", "x {vehicles} {seed}", new Limits());
        Assert.Equal((true, false), (spec.Takes("vehicles"), spec.Takes("seed")));
        Assert.Equal(["5", "{seed}"], new ExternalCommand(spec.Command, spec.With("vehicles", "5").Values).Words);
    }

    [Theory]
    [InlineData("", "needs a command")]
    [InlineData("x 'y", "never closed")]
    [InlineData("x {time}", "{time} is not a placeholder")]
    public void A_mistake_is_named(string text, string expected) =>
        Assert.Contains(expected, Assert.Throws<ExperimentException>(() => new ExternalCommand(text)).Message);

    [Theory]
    [InlineData("/home/ann/bin/hgs", "hgs")]
    [InlineData("--data-dir=/home/ann/data", "--data-dir=data")]
    [InlineData("a=/home/ann/hgs {instance} -cp /opt/x/a.jar:/opt/y/b.jar", "a=hgs {instance} -cp a.jar:b.jar")]
    [InlineData(@"a=""C:\Program Files\hgs.exe"" -t 1", @"a=""hgs.exe"" -t 1")]
    [InlineData("results/paper", "results/paper")]
    [InlineData("1/2", "1/2")]
    public void Stored_commands_name_no_local_folder(string word, string expected) => Assert.Equal(expected, CommandText.WithoutFolders(word));
}
