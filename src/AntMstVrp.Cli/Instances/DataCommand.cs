using System.CommandLine;
using AntMstVrp.Experiments.Data;
using AntMstVrp.Formats;
using static System.FormattableString;

namespace AntMstVrp.Cli;

internal static class DataCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("data", "List and download benchmark instances.") { List(terminal), Fetch(terminal) };
        return command.WithExamples("data list paper", "data fetch paper");
    }

    private static Command List(Terminal terminal)
    {
        var flags = new StoreFlags();
        var sets = new Argument<string[]>("SET")
        {
            Description = "Sets or instance names [default: every set]",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var sources = Flags.Switch("--sources", "Show where each cost comes from, and its date, in place of the file");
        var command = new Command("list", "Show the catalogue, and which instances are at hand.") { sets, flags.DataDir, sources };
        command.SetAction(parsed =>
        {
            InstanceStore store = flags.Read(parsed, terminal);
            string[] everySet = [Bundled.Set, Bundled.FamilySet, "all", "rich"];
            string[] names = NamesOf(parsed.GetValue(sets) is { Length: > 0 } given ? given : everySet);
            bool showsSources = parsed.GetValue(sources);
            string Place(CatalogueEntry entry) =>
                showsSources ? $"{entry.Date} github.com/{entry.Source}" : store.Locate(entry.Name) ?? "no";
            terminal.Line(Row("name", "set", "customers", "rounding", "cost", "which is", showsSources ? "as of, in" : "at hand"));
            foreach (string name in names)
                terminal.Line(Catalogue.Find(name) is { } entry ? PublicRow(entry, Place(entry)) : BundledRow(name));
            terminal.Note($"sets: {string.Join(", ", Catalogue.SetNames)}");
        });
        return command.WithExamples("data list", "data list x10 --data-dir instances");
    }

    private static Command Fetch(Terminal terminal)
    {
        var flags = new StoreFlags();
        var sets = new Argument<string[]>("SET") { Description = "Sets or instance names", Arity = ArgumentArity.OneOrMore };
        var command = new Command("fetch", "Download instances into the user's cache, checking each by its SHA-256.")
        {
            sets, flags.Mirror,
        };
        command.SetAction(parsed =>
        {
            DownloadCache cache = flags.Read(parsed, terminal).Cache;
            foreach (string name in NamesOf(parsed.GetValue(sets)!))
                terminal.Line(Catalogue.Find(name) is { } entry ? cache.Fetch(entry, terminal.Cancellation) : $"{name} is built in");
        });
        return command.WithExamples("data fetch paper", "data fetch X-n101-k25 Golden");
    }

    private static string[] NamesOf(string[] sets) =>
        [.. sets.SelectMany(set => (Catalogue.Find(set)?.Name ?? Bundled.Find(set)) is { } name ? [name] : Catalogue.Set(set)).Distinct()];

    private static string PublicRow(CatalogueEntry entry, string place)
    {
        string kind = entry.Fleet is { } fleet ? Invariant($"best for {fleet} vehicles")
            : entry.IsProvenOptimal ? "optimum"
            : "best known";
        string customers = Invariant($"{entry.Customers}");
        string cost = SafeText.Cost(entry.BestKnown);
        return Row(entry.Name, entry.Set, customers, Describe.Word(entry.Rounding), cost, kind, place);
    }

    private static string BundledRow(string name)
    {
        Instance instance = Bundled.Read(name);
        var reference = Bundled.ReferenceFor(instance)!;
        string customers = Invariant($"{instance.CustomerCount}");
        string cost = SafeText.Cost(reference.Cost);
        string kind = Describe.Word(reference.Kind);
        return Row(name, Bundled.SetOf(instance), customers, Describe.Word(instance.Rounding), cost, kind, "built in");
    }

    private static string Row(string name, string set, string customers, string rounding, string cost, string kind, string place) =>
        $"{name,-20} {set,-9} {customers,9}  {rounding,-8} {cost,12}  {kind,-20} {place}";
}
