using System.CommandLine;
using AntMstVrp.Experiments.Data;
using AntMstVrp.Formats;
using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Cli;

internal static class GenerateCommand
{
    public static Command Create(Terminal terminal)
    {
        var usual = new Generator();
        var customers = Flags.Whole(
            "--customers", Invariant($"Number of customers [default: {usual.Customers}]"), max: InstanceRules.MaxNodes - 1);
        var layout = Flags.Choice(
            "--layout", "How the customers are placed [default: uniform]",
            ("uniform", Scatter.Uniform), ("clustered", Scatter.Clustered));
        var routeSize = Flags.Number(
            "--route-size", "X", Invariant($"Customers that fill a vehicle, on average [default: {usual.RouteSize}]"),
            "a number from 1 to 1e9", value => value is >= 1 and <= 1e9);
        var family = new FamilyFlags();
        var seed = Flags.Seed();
        var rounding = Flags.Rounding("Rounding of each distance [default: nearest]");
        var name = Flags.Text("--name", "NAME", "The instance's name");
        var output = new Option<string>("--output", "-o") { HelpName = "FILE", Description = "Write here [default: standard output]" };

        var command = new Command("generate", "Make a random instance in the VRPLIB layout. It always has a solution.");
        command.AddAll(customers, layout, routeSize);
        family.AddTo(command);
        command.AddAll(seed, rounding, name, output);
        command.SetAction(parsed => Run(terminal, parsed.GetValue(output), new Generator
        {
            Customers = (int?)parsed.GetValue(customers) ?? usual.Customers,
            Layout = parsed.GetValue(layout) ?? usual.Layout,
            RouteSize = parsed.GetValue(routeSize) ?? usual.RouteSize,
            Seed = parsed.GetValue(seed) ?? usual.Seed,
            Rounding = parsed.GetValue(rounding) ?? usual.Rounding,
            Name = parsed.GetValue(name),
            Family = family.Read(parsed),
        }));
        return command.WithExamples(
            "generate --customers 200 --layout clustered --seed 7 --output town.vrp",
            "generate --customers 1000000 --route-size 50 --output huge.vrp",
            "generate --customers 20000 --windows --depots 3 --vehicle-types 3 --output region.vrp");
    }

    private static int Run(Terminal terminal, string? path, Generator generator)
    {
        if (path is not null)
            AtomicFile.EnsureWritable(path);
        Instance instance = generator.Generate();
        string recipe = Invariant($"antmst generate --customers {generator.Customers} --layout {generator.Layout}")
            + Invariant($" --route-size {generator.RouteSize} --seed {generator.Seed} --rounding {generator.Rounding}");
        using var text = new StringWriter { NewLine = "\n" };
        TsplibWriter.Write(text, instance, recipe.ToLowerInvariant() + generator.Family.Flags + NameFlag(generator));
        terminal.Cancellation.ThrowIfCancellationRequested();
        if (path is null)
            terminal.Out.Write(text.GetStringBuilder());
        else
            AtomicFile.WriteText(path, writer => writer.Write(text.GetStringBuilder()));
        return ExitCode.Done;
    }

    // A plain instance's file stays as it always was, and a name that a shell would need quoted is left out.
    private static string NameFlag(Generator generator) =>
        !generator.Family.IsPlain && generator.Name is { Length: > 0 } name && name.All(NeedsNoQuotes)
            ? $" --name {name}"
            : "";

    private static bool NeedsNoQuotes(char c) => char.IsAsciiLetterOrDigit(c) || c is '-' or '_';
}
