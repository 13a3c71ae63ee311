using System.Reflection;
using AntMstVrp.Algorithms;

namespace AntMstVrp.Cli.Tests;

public sealed partial class DependencyTests
{
    // An algorithm's fingerprint covers the folders that its entry lists, so an edit to any other would go unnoticed.
    [Fact]
    public void Each_algorithm_lists_every_folder_that_it_runs()
    {
        List<Use> uses = UsesIn("AntMstVrp");
        foreach (AlgorithmEntry entry in AlgorithmTable.All)
        {
            Assert.All(entry.Sources, folder => Assert.True(Directory.Exists(Repository.PathOf($"src/AntMstVrp/{folder}"))));
            Assert.Equal("", string.Join('\n', Unlisted(entry, uses)));
        }

        AlgorithmEntry colony = AlgorithmTable.Of(Algorithm.AcoMst);
        Assert.NotEmpty(Unlisted(colony with { Sources = ["Colony"] }, uses));
        Assert.NotEmpty(Unlisted(colony with { Sources = ["LocalSearch"] }, uses));
    }

    private static IEnumerable<string> Unlisted(AlgorithmEntry entry, List<Use> uses)
    {
        string[] listed = [.. entry.Sources, .. AlgorithmTable.SharedSources];
        IEnumerable<Use> called =
            from member in CodeReferences.InstructionsOf(entry.Run.Method).Select(step => step.Operand).Append(entry.Run.Method)
            from type in CodeReferences.TypesIn(member as MemberInfo)
            where type.Namespace?.Split('.') is ["AntMstVrp", not "Algorithms", ..]
            select new Use("", type.Namespace.Split('.')[1], $"it runs {type.Name}");
        return
            from use in uses.Where(use => listed.Contains(use.From)).Concat(called)
            where !listed.Contains(use.To.Split('/')[0])
            select $"{entry.Name} does not list {use.To}: {use.Example}";
    }
}
