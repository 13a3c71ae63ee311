using System.CommandLine;
using System.Globalization;
using AntMstVrp.Experiments.Data;
using AntMstVrp.Formats;
using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Cli;

internal sealed class GenerateCommand(Terminal terminal)
{
    private const string Extension = ".vrp";

    private static readonly Generator Usual = new();

    private readonly Option<int[]> customers = Flags.List<int>(
        "--customers", "N", Invariant($"Number of customers [default: {Usual.Customers}]"),
        Invariant($"a whole number from 1 to {InstanceRules.MaxNodes - 1}"),
        text => int.TryParse(text, CultureInfo.InvariantCulture, out int count)
            && count is >= 1 and < InstanceRules.MaxNodes ? count : null);

    private readonly Option<Scatter[]> layout = Flags.Choices(
        "--layout", "How the customers are placed [default: uniform]",
        ("uniform", Scatter.Uniform), ("clustered", Scatter.Clustered));

    private readonly Option<double[]> routeSize = Flags.List<double>(
        "--route-size", "X", Invariant($"Customers that fill a vehicle, on average [default: {Usual.RouteSize}]"),
        "a number from 1 to 1e9", text => Flags.ParseNumber(text) is >= 1 and <= 1e9 and var size ? size : null);

    private readonly Option<DepotPosition[]> depot = Flags.Choices(
        "--depot-position", "Where the depot lies [default: central]",
        ("central", DepotPosition.Central), ("corner", DepotPosition.Corner), ("random", DepotPosition.Random));

    private readonly Option<DemandRange[]> demands = Flags.List(
        "--demands", "LOW..HIGH", $"The spread of the demands [default: {Usual.Demands}]",
        Invariant($"a range such as 5..10, or one whole number, from 1 to {DemandRange.Largest}"), DemandRange.Parse);

    private readonly Option<long?> count = Flags.Whole(
        "--count", "Instances of each kind. It, or a list such as 50,100 in an option above, makes a grid in a folder",
        max: int.MaxValue);

    private readonly FamilyFlags family = new();
    private readonly Option<long?> seed = Flags.Seed();
    private readonly Option<Rounding?> rounding = Flags.Rounding("Rounding of each distance [default: nearest]");
    private readonly Option<string> name = Flags.Text("--name", "NAME", "The instance's name, or a grid's prefix");
    private readonly Option<string> output = new("--output", "-o")
    {
        HelpName = "PATH",
        Description = "The file to write, or a grid's folder [default: standard output]",
    };

    public static Command Create(Terminal terminal) => new GenerateCommand(terminal).Build().WithExamples(
        "generate --customers 200 --layout clustered --seed 7 --output town.vrp",
        "generate --customers 50,200,500 --route-size 5,25 --depot-position central,corner --count 4 --output grid",
        "generate --customers 1000000 --route-size 50 --output huge.vrp",
        "generate --customers 20000 --windows --depots 3 --vehicle-types 3 --output region.vrp");

    private static bool NeedsNoQuotes(string text) =>
        text is [_, ..] && text.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_');

    private Command Build()
    {
        var command = new Command("generate", "Make random instances in the VRPLIB layout. Each has a solution.");
        command.AddAll(customers, layout, routeSize, depot, demands, count);
        family.AddTo(command);
        command.AddAll(seed, rounding, name, output);
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        GeneratorGrid grid = Read(parsed);
        if (grid.Total > 1 || parsed.GetValue(count) is not null)
            WriteGrid(grid, parsed.GetValue(output));
        else
            Write(grid.Generators()[0], parsed.GetValue(output));
        return ExitCode.Done;
    }

    private GeneratorGrid Read(ParseResult parsed)
    {
        var common = new Generator
        {
            Seed = parsed.GetValue(seed) ?? Usual.Seed,
            Rounding = parsed.GetValue(rounding) ?? Usual.Rounding,
            Name = parsed.GetValue(name),
            Family = family.Read(parsed),
        };
        return new(common)
        {
            Sizes = Values(customers, Usual.Customers),
            Layouts = Values(layout, Usual.Layout),
            RouteSizes = Values(routeSize, Usual.RouteSize),
            Depots = Values(depot, Usual.Depot),
            Demands = Values(demands, Usual.Demands),
            Count = (int?)parsed.GetValue(count) ?? 1,
        };

        T[] Values<T>(Option<T[]> option, T usual) => parsed.GetValue(option) is [_, ..] given ? given : [usual];
    }

    private void WriteGrid(GeneratorGrid grid, string? folder)
    {
        bool isFile = File.Exists(folder) || Extension.Equals(Path.GetExtension(folder), StringComparison.Ordinal);
        if (folder is null or "" || isFile)
            throw new ArgumentException("a list or --count makes a grid of instances, so --output must name a folder");
        if (grid.Common.Name is { } given && !NeedsNoQuotes(given))
            throw new ArgumentException("in a grid --name begins the files' names, so use letters, digits, - and _");
        Generator[] generators = grid.Generators();
        Directory.CreateDirectory(folder);
        foreach (Generator generator in generators)
        {
            string fullName = generator.Name is null ? generator.FullName : $"{generator.Name}-{generator.FullName}";
            terminal.Status($"Writing {fullName}");
            Write(generator with { Name = fullName }, Path.Combine(folder, fullName + Extension));
        }
        terminal.Note($"Wrote {Phrases.Count(generators.Length, "instance")} into {folder}");
    }

    private void Write(Generator generator, string? path)
    {
        if (path is not null)
            AtomicFile.EnsureWritable(path);
        using var text = new StringWriter { NewLine = "\n" };
        // A plain instance's file stays as it always was, and a name that a shell would need quoted is left out.
        bool statesName = !generator.Family.IsPlain && generator.Name is { } given && NeedsNoQuotes(given);
        string recipe = generator.Recipe + (statesName ? $" --name {generator.Name}" : "");
        TsplibWriter.Write(text, generator.Generate(), recipe);
        terminal.Cancellation.ThrowIfCancellationRequested();
        if (path is null)
            terminal.Out.Write(text.GetStringBuilder());
        else
            AtomicFile.WriteText(path, writer => writer.Write(text.GetStringBuilder()));
    }
}
