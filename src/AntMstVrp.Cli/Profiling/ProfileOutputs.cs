using System.CommandLine;
using AntMstVrp.Drawing;
using AntMstVrp.Experiments.Profiling;
using AntMstVrp.Experiments.Tables;
using AntMstVrp.Formats;

namespace AntMstVrp.Cli;

/// <summary>The files that only <c>profile</c> writes.</summary>
internal sealed class ProfileOutputs
{
    private const string PhasesFile = "phases.csv";
    private const int LongestSlug = 60;

    private static readonly string[] FigureTypes = [".svg", ".pdf", ".png"];

    private readonly Option<string> csv =
        Flags.File("--csv", "Write one row for each instance and phase; --baseline reads it");
    private readonly Option<string> chart = Flags.File(
        "--chart", "Draw the phases' shares, and their growth when the sizes differ, as .svg, .png or .pdf");

    private readonly Option<string> folder = Flags.Text(
        "--output-dir", "DIR", $"Write {PhasesFile}, the other tables as CSV, Markdown and LaTeX, and the figures");

    public void AddTo(Command command) => command.AddAll(csv, chart, folder);

    /// <summary>Whether the times are stored, and so may become a baseline.</summary>
    public bool Stores(ParseResult parsed) => (parsed.GetValue(csv) ?? parsed.GetValue(folder)) is not null;

    /// <summary>Fails before any run if a file could not be written, or is also an input or another output.</summary>
    public void Reserve(ParseResult parsed)
    {
        if (parsed.GetValue(chart) is { } picture)
            FigureFile.RequireKnownType(picture);
        foreach (string file in new[] { parsed.GetValue(csv), parsed.GetValue(chart) }.OfType<string>())
            AtomicFile.Reserve(file);
    }

    /// <summary>The same for the folder, once nothing else can fail, so that a mistake leaves no empty one.</summary>
    public void ReserveFolder(ParseResult parsed)
    {
        if (parsed.GetValue(folder) is not { } path)
            return;
        if (path == "" || path.StartsWith("--", StringComparison.Ordinal) || File.Exists(path))
            throw new ArgumentException($"--output-dir needs a folder, not '{path}'");
        Directory.CreateDirectory(path);
        AtomicFile.Reserve(Path.Combine(path, PhasesFile));
    }

    public SavedFiles Write(ParseResult parsed, ProfileReport report)
    {
        var saved = new SavedFiles();
        if (parsed.GetValue(csv) is { } table)
            Text(table, report.ToCsv());
        if (parsed.GetValue(chart) is { } picture)
            saved.Write(picture, () => ShareChart.Of(report.Profiles).Save(picture));
        if (parsed.GetValue(folder) is not { } root)
            return saved;

        Text(Path.Combine(root, PhasesFile), report.ToCsv());
        foreach (Table each in report.Tables)
        {
            Text(Path.Combine(root, each.Name + ".csv"), CsvWriter.Write(each));
            Text(Path.Combine(root, each.Name + ".md"), MarkdownWriter.Write(each));
            Text(Path.Combine(root, each.Name + ".tex"), LatexWriter.Write(each));
        }
        foreach ((string name, Figure figure) in FiguresOf(report))
        {
            foreach (string path in FigureTypes.Select(type => Path.Combine(root, name + type)))
                saved.Write(path, () => figure.Save(path));
        }
        return saved;

        void Text(string path, string text) => saved.Write(path, () => AtomicFile.WriteAllText(path, text));
    }

    private static IEnumerable<(string Name, Figure Figure)> FiguresOf(ProfileReport report)
    {
        yield return ("shares", ShareChart.Of(report.Profiles));
        bool hasThreads = report.Profiles.DistinctBy(profile => profile.Case.Variant.Threads).Count() > 1;
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        foreach ((int index, (ProfileCase work, Figure figure)) in GrowthChart.Of(report.Curves).Index())
        {
            string name = $"growth-{Slug(hasThreads ? work.Solver : work.Variant.Label)}";
            yield return (taken.Add(name) ? name : $"{name}_{Numbers.Whole(index + 1)}", figure);
        }
    }

    /// <summary>A label is the user's text, so only its plain letters and digits go into a file's name.</summary>
    private static string Slug(string label)
    {
        char[] letters = [.. label.Take(LongestSlug).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '-')];
        return string.Join('-', new string(letters).Split('-', StringSplitOptions.RemoveEmptyEntries));
    }
}
