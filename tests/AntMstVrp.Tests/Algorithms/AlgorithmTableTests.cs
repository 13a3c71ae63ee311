using System.Security.Cryptography;
using System.Text;
using AntMstVrp.Algorithms;
using AntMstVrp.Solving;
using AntMstVrp.Tests.Colony;

namespace AntMstVrp.Tests.Algorithms;

public class AlgorithmTableTests
{
    private static readonly AlgorithmEntry Paper = AlgorithmTable.Of(Algorithm.AcoMst);

    private static readonly Setting[] Settings =
    [
        new("ants", "3"), new("alpha", "1.5"), new("beta", "2.5"), new("gamma", "3.5"), new("delta", "4.5"),
        new("rho", "0.25"), new("q0", "0.75"), new("elitists", "4"), new("lambda", "7"), new("tau0", "0.125"),
        new("tau-floor", "0.5"), new("local-search", "relocate+tails"), new("branches", "path"), new("tree", "off"),
        new("weights", "off"), new("settle", "off"),
    ];

    public static TheoryData<string> Names { get; } = new(AlgorithmTable.All.Select(entry => entry.Name));

    [Fact]
    public void Every_algorithm_has_one_entry_and_a_name_of_its_own()
    {
        Assert.Equal(Enum.GetValues<Algorithm>(), AlgorithmTable.All.Select(entry => entry.Algorithm).Order());
        Assert.Distinct(AlgorithmTable.All.Select(entry => entry.Name));
        Assert.Throws<ArgumentException>(() => Solve(new SolveOptions { Algorithm = (Algorithm)99 }));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Each_parameter_changes_its_own_value_and_no_other(string name)
    {
        AlgorithmEntry entry = AlgorithmTable.Find(name);
        entry.Validate(entry.Defaults);
        foreach (Parameter parameter in entry.FreeParameters)
        {
            OrderedDictionary<string, string> expected = entry.ValuesIn(entry.Defaults);
            string value = expected[parameter.Name] = OtherValue(parameter, entry.Defaults);
            SolveOptions changed = parameter.Set(entry.Defaults, value);
            Assert.Equal(expected, entry.ValuesIn(changed));
            Assert.Equal(value, entry.StoredValuesIn(changed)[parameter.Name]);
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void An_entry_tells_the_truth_about_its_phases_and_its_random_numbers(string name)
    {
        AlgorithmEntry entry = AlgorithmTable.Find(name);
        var profile = new PhaseProfile();
        SolveOptions options = entry.Defaults with { Iterations = 3, Profile = profile };
        int outcomes = Enumerable.Range(1, 3).Select(seed => Solve(options with { Seed = seed })).Distinct().Count();
        Assert.True(entry.IsRandom || outcomes == 1);
        Assert.Empty(Enum.GetValues<Phase>().Where(phase => profile[phase].Calls > 0).Except(entry.Phases));
    }

    [Theory]
    [InlineData("aco", "q0", "0.5", "gamma delta lambda branches tree weights")]
    [InlineData("aco", "alpha", "0", "rho elitists tau0 tau-floor")]
    [InlineData("aco-mst", "weights", "off", "gamma")]
    [InlineData("aco-mst", "tree", "off", "branches")]
    [InlineData("aco-mst", "local-search", "none", "settle")]
    public void A_parameter_that_does_not_apply_changes_no_route(string name, string given, string value, string idle)
    {
        AlgorithmEntry entry = AlgorithmTable.Find(name);
        SolveOptions options = entry.Apply(entry.Defaults with { Iterations = 6 }, [new(given, value)]);
        Parameter[] unused = [.. entry.Parameters.Where(parameter => !entry.IsAffectedBy(parameter.Name, options))];
        Assert.Empty(idle.Split(' ').Except(unused.Select(parameter => parameter.Name)));
        Assert.True(entry.IsAffectedBy("beta", options));
        foreach (Parameter parameter in unused)
            Assert.Equal(Solve(options), Solve(parameter.Set(options, OtherValue(parameter, options))));
    }

    [Fact]
    public void Settings_go_on_top_of_an_entrys_own_defaults_and_only_changes_are_stored()
    {
        var chains = new ColonyOptions { Branches = BranchRule.Chain };
        AlgorithmEntry entry = Paper with { Defaults = Paper.Defaults with { Colony = chains } };
        Assert.Equal(chains, entry.Resolve(new SolveOptions()).Colony);
        Assert.Equal(new ColonyOptions(), entry.Resolve(new SolveOptions { Colony = new() }).Colony);
        Assert.DoesNotContain("branches", entry.StoredValuesIn(entry.Defaults).Keys);
        Assert.Equal("subtree", entry.StoredValuesIn(entry.Apply(entry.Defaults, [new("branches", "subtree")]))["branches"]);
    }

    [Theory]
    [InlineData("aco-mst", "on")]
    [InlineData("aco", "off")]
    public void Plans_list_the_parameters_of_the_first_release_and_no_others(string name, string tree)
    {
        AlgorithmEntry entry = AlgorithmTable.Find(name);
        Assert.Equal(
            "ants=10 alpha=1 beta=2 gamma=1 delta=1 rho=0.8 q0=0.5 elitists=6 lambda=100 tau0=auto tau-floor=0.001 "
                + $"local-search=swap+3opt tree={tree} weights={tree} settle=on",
            string.Join(' ', entry.StoredValuesIn(entry.Defaults).Select(value => $"{value.Key}={value.Value}")));
    }

    [Fact]
    public void The_build_digests_each_source_file_without_its_comments_and_layout()
    {
        IEnumerable<string> lines = File.ReadAllLines(Repository.PathOf("src/AntMstVrp/Colony/ColonySearch.cs"))
            .Select(line => line.Trim())
            .Where(line => !line.StartsWith("//", StringComparison.Ordinal));
        string digest = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Concat(lines))));
        Assert.Contains(digest, SourceDigests.Of(Paper));
        Assert.DoesNotContain(digest, SourceDigests.Of(AlgorithmTable.Of(Algorithm.Tuned)));
    }

    [Fact]
    public void The_library_refuses_a_value_out_of_range()
    {
        ColonyOptions[] wrong =
        [
            new() { Ants = 0 }, new() { Rho = 1 }, new() { Alpha = double.NaN }, new() { InitialPheromone = 0 },
            new() { Branches = (BranchRule)9 }, new() { LocalSearch = (Moves)4096 }, null,
        ];
        foreach (ColonyOptions colony in wrong)
            Assert.Throws<ArgumentException>(() => Solve(Paper.Defaults with { Colony = colony }));
    }

    [Fact]
    public void The_colonys_options_are_set_by_their_names()
    {
        SolveOptions options = Paper.Apply(Paper.Defaults, Settings);
        Assert.Equal(
            new ColonyOptions
            {
                Ants = 3,
                Alpha = 1.5,
                Beta = 2.5,
                Gamma = 3.5,
                Delta = 4.5,
                Rho = 0.25,
                Q0 = 0.75,
                Elitists = 4,
                Lambda = 7,
                InitialPheromone = 0.125,
                PheromoneFloor = 0.5,
                LocalSearch = Moves.Relocate | Moves.Tails,
                Branches = BranchRule.Path,
                UseTree = false,
                UseWeights = false,
                Settle = false,
            },
            options.Colony);
    }

    [Theory]
    [InlineData("ants", "0")]
    [InlineData("ants", "2.5")]
    [InlineData("alpha", "NaN")]
    [InlineData("beta", "1,5")]
    [InlineData("gamma", "-1")]
    [InlineData("delta", "Infinity")]
    [InlineData("rho", "1")]
    [InlineData("q0", "1.1")]
    [InlineData("elitists", "0")]
    [InlineData("lambda", "1e10")]
    [InlineData("tau0", "0")]
    [InlineData("tau-floor", "0")]
    [InlineData("local-search", "swap,2opt")]
    [InlineData("local-search", "")]
    [InlineData("branches", "twig")]
    [InlineData("branches", "2")]
    [InlineData("tree", "maybe")]
    public void A_bad_setting_is_refused_by_name(string name, string value)
    {
        var error = Assert.Throws<ArgumentException>(() => Paper.Apply(Paper.Defaults, [new(name, value)]));
        Assert.StartsWith($"{name} must be", error.Message);
    }

    private static string Solve(SolveOptions options) =>
        Samples.Text(Solver.Solve(Samples.Make("plain", 25), options with { Threads = 1 }).Solution);

    private static string OtherValue(Parameter parameter, SolveOptions options)
    {
        IEnumerable<string> values = parameter.Domain switch
        {
            RealRange range => [RealRange.Format(0.7 * range.Min + 0.3 * range.Max), RealRange.Format(range.Min)],
            WholeRange range => [WholeRange.Format(range.Min), WholeRange.Format(range.Min + 1)],
            Choice choice => choice.Words,
            Subset subset => subset.Words,
            _ => [],
        };
        return values.First(value => value != parameter.Get(options));
    }
}
