using System.Reflection;
using System.Text.RegularExpressions;
using AntMstVrp.Experiments;

namespace AntMstVrp.Cli.Tests;

/// <summary>
/// Folders depend on each other one way only: those at the top of a project, and the subfolders of each. Several
/// folders share a namespace, so a type's folder is found in the source, and its uses in the compiled code.
/// </summary>
public sealed partial class DependencyTests
{
    private static readonly Dictionary<string, Assembly> Projects = new()
    {
        ["AntMstVrp"] = typeof(Solver).Assembly,
        ["AntMstVrp.Drawing"] = typeof(Drawing.Figure).Assembly,
        ["AntMstVrp.Experiments"] = typeof(ISolver).Assembly,
        ["AntMstVrp.Cli"] = typeof(Program).Assembly,
    };

    public static TheoryData<string> Names { get; } = new(Projects.Keys);

    [Theory]
    [MemberData(nameof(Names))]
    public void No_folders_depend_on_each_other(string project)
    {
        List<Use> uses = UsesIn(project);
        Assert.NotEmpty(uses);
        List<Use> cycle = CycleIn(uses);
        Assert.True(cycle is [], string.Join('\n', cycle));
    }

    [Fact]
    public void Experiments_go_from_plan_to_presentation()
    {
        string[] order = ["Plans", "Runs", "Store", "Statistics", "Reports", "Sessions"];
        List<Use> uses = UsesIn("AntMstVrp.Experiments");
        Assert.DoesNotContain(uses, use => order.Contains(use.From) && Array.IndexOf(order, use.To) > Array.IndexOf(order, use.From));
        Assert.Contains(uses, use => use is { From: "Store", To: "Runs" });
    }

    [Fact]
    public void A_cycle_through_three_folders_is_found() =>
        Assert.Equal(["b", "c", "d"], CycleIn([new("a", "b", ""), new("b", "c", ""), new("c", "d", ""), new("d", "b", "")]).Select(use => use.From));

    [Fact]
    public void A_cycle_between_a_folder_and_its_own_subfolder_is_found() =>
        Assert.Equal(2, CycleIn([Between("a", "a/b", ""), Between("a/b/c", "a", "")]).Count);

    /// <summary>The shortest cycle; empty when there is none.</summary>
    private static List<Use> CycleIn(List<Use> uses)
    {
        HashSet<(string, string)> reached = [];
        for (Queue<List<Use>> paths = new(uses.Select(use => new List<Use> { use })); paths.TryDequeue(out List<Use> path);)
        {
            if (path[^1].To == path[0].From)
                return path;
            foreach (Use next in uses.Where(use => use.From == path[^1].To && reached.Add((path[0].From, use.To))))
                paths.Enqueue([.. path, next]);
        }
        return [];
    }

    private static List<Use> UsesIn(string project)
    {
        string root = Repository.PathOf($"src/{project}");
        (string Folder, string Code)[] files =
        [
            .. from path in Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
               let folder = Path.GetRelativePath(root, Path.GetDirectoryName(path)).Replace('\\', '/')
               where folder.Split('/')[0] is not ("bin" or "obj")
               select (folder, Comment().Replace(File.ReadAllText(path), "")),
        ];
        ILookup<string, string> folders = files
            .SelectMany(file => Declaration().Matches(file.Code), (file, type) => (Name: $"{Namespace().Match(file.Code).Groups[1]}.{type.Groups[1]}", file.Folder))
            .ToLookup(type => type.Name, type => type.Folder);
        Type[] types = [.. Projects[project].GetTypes().Where(type => FolderOf(type) is not null)];
        Assert.DoesNotContain(Projects[project].GetTypes(), type =>
            type is { IsNested: false, Name: not ['<', ..] } && type.Namespace?.StartsWith("AntMstVrp", StringComparison.Ordinal) == true && FolderOf(type) is null);

        IEnumerable<Use> compiled =
            from type in types
            from used in MembersUsedBy(type).SelectMany(CodeReferences.TypesIn).Distinct()
            where used.Assembly == type.Assembly && FolderOf(used) is not null
            select Between(FolderOf(type), FolderOf(used), $"{Outermost(type).Name} uses {Outermost(used).Name}");

        // A constant leaves no trace in the compiled code.
        IEnumerable<Use> constants =
            from type in types
            where !type.IsNested && types.Count(other => other.Name == type.Name) == 1
            from field in CodeReferences.FieldsOf(type)
            where field.IsLiteral && !field.IsPrivate
            from file in files
            where file.Code.Contains($"{type.Name}.{field.Name}", StringComparison.Ordinal) && Regex.IsMatch(file.Code, $@"(?<![\w.]){type.Name}\.{field.Name}\b")
            select Between(file.Folder, FolderOf(type), $"it uses {type.Name}.{field.Name}");
        return [.. compiled.Concat(constants).Where(use => use is not null).DistinctBy(use => (use.From, use.To))];

        string FolderOf(Type type) => folders[$"{type.Namespace}.{Outermost(type).Name.Split('`')[0]}"].FirstOrDefault();
    }

    /// <summary>
    /// The use between the two folders' ancestors where their paths part. A folder's own files count as one more of its
    /// subfolders.
    /// </summary>
    private static Use Between(string user, string used, string example)
    {
        string[] from = [.. user.Split('/'), "."], to = [.. used.Split('/'), "."];
        int shared = from.AsSpan().CommonPrefixLength(to);
        return user == used ? null
            : new Use(string.Join('/', from[..(shared + 1)]), string.Join('/', to[..(shared + 1)]), example);
    }

    private static IEnumerable<MemberInfo> MembersUsedBy(Type type) =>
    [
        type.BaseType,
        .. type.GetInterfaces(),
        .. CodeReferences.FieldsOf(type).Select(field => field.FieldType),
        .. CodeReferences.MethodsOf(type).SelectMany(method => (IEnumerable<MemberInfo>)
        [
            (method as MethodInfo)?.ReturnType,
            .. method.GetParameters().Select(parameter => parameter.ParameterType),
            .. CodeReferences.InstructionsOf(method).Select(instruction => instruction.Operand).OfType<MemberInfo>(),
        ]),
    ];

    private static Type Outermost(Type type) => type.DeclaringType is { } outer ? Outermost(outer) : type;

    [GeneratedRegex(@"//.*")]
    private static partial Regex Comment();

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Namespace();

    [GeneratedRegex(@"^(?:public|internal) (?:\w+ )*?(?:class|record struct|record|struct|enum|interface|delegate \S+) (\w+)", RegexOptions.Multiline)]
    private static partial Regex Declaration();

    private sealed record Use(string From, string To, string Example);
}
