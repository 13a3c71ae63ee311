using AntMstVrp.Experiments.Processes;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Formats;

namespace AntMstVrp.Experiments.Profiling;

/// <summary>
/// A case as <see cref="PhaseTable.ToCsv"/> stored it. Release 1.1 stored fewer facts, and no intervals.
/// </summary>
/// <param name="Facts">The text of each column that the file has.</param>
/// <param name="Figures">The same for the columns of numbers, where they are not empty.</param>
/// <param name="Phases">The microseconds of each phase that took any, as a <see cref="TimedPart"/> has them.</param>
internal sealed record StoredCase(
    IReadOnlyDictionary<string, string> Facts,
    IReadOnlyDictionary<string, double> Figures,
    OrderedDictionary<string, TimeEstimate> Phases)
{
    public string InstanceName => Facts["instance"];

    public string Label => Facts.GetValueOrDefault("variant") ?? Facts["algorithm"];

    public bool IsInterrupted => Facts.GetValueOrDefault("status") == PhaseTable.Interrupted;

    public override string ToString() => $"{InstanceName}, {Label}, {Phrases.Count((long)Figures["threads"], "thread")}";
}

/// <summary>Reads the CSV of an earlier profile.</summary>
internal sealed class StoredProfile
{
    private static readonly string[] Required = ["instance", "algorithm", "threads", "runs", "iterations", "phase", "ms"];
    private static readonly string[] Numeric =
        ["threads", "runs", "iterations", "ms", "log_error", "freedom", "probe_us", "waiting", "cost"];

    private readonly TextFile file;

    /// <exception cref="VrpFormatException">The file is no such profile.</exception>
    /// <exception cref="IOException">It cannot be read.</exception>
    public StoredProfile(string path)
    {
        file = TextFile.Load(path, new ReadOptions());
        Cases =
        [
            .. from row in ReadRows()
               let variant = row.Facts.GetValueOrDefault("variant") ?? row.Facts["algorithm"]
               group row by (row.Facts["instance"], variant, row.Figures["threads"]) into rows
               select CaseOf([.. rows]),
        ];
        if (Cases.Count == 0)
            throw file.Error(null, "it has no rows");
    }

    public string Name => file.Name;

    public IReadOnlyList<StoredCase> Cases { get; }

    /// <summary>The words after <c>antmst profile</c> that do its work again.</summary>
    public string[] Words()
    {
        string[] commands = [.. Cases.Select(each => each.Facts.GetValueOrDefault("command") ?? "").Distinct()];
        return commands switch
        {
            [""] => GuessedWords(),
            [string only] when CommandText.Split(only) is ["antmst", "profile", .. var words] => words,
            _ => throw file.Error(null, "its rows must share one command, which starts with 'antmst profile'"),
        };
    }

    private string[] GuessedWords()
    {
        StoredCase first = Cases[0];
        string[] instances = [.. Cases.Select(each => each.InstanceName).Distinct()];
        string[] options = ["algorithm", "threads", "runs"];
        bool hasIterations = Cases.All(each => each.Figures["iterations"] == Math.Round(first.Figures["iterations"]));
        return [.. instances,
            .. options.Concat(hasIterations ? ["iterations"] : []).Select(name => $"--{name}={first.Facts[name]}")];
    }

    private StoredRow[] ReadRows()
    {
        foreach (char separator in ",;\t")
        {
            CsvRow header = CsvRow.ReadTop(file, separator).FirstOrDefault(row => !Required.Except(TitlesOf(row)).Any());
            if (header.Cells is null)
                continue;
            string[] titles = TitlesOf(header);
            CsvRow[] rows = [.. CsvRow.ReadAll(file, separator, header.Line + 1)];
            string[] cells = [.. rows.SelectMany(row => Numeric.Select(title => row[Array.IndexOf(titles, title)]))];
            var numbers = new NumberReader(
                file, separator == ';' ? ',' : '.', reader => Array.ForEach(cells, cell => reader.Observe(cell)));
            return [.. rows.Select(row => RowOf(row, titles, numbers))];
        }
        throw file.Error(
            null, $"it is not what 'antmst profile --csv' writes, which has the columns {Phrases.List(Required)}");
    }

    /// <summary>Undoes what keeps a spreadsheet from taking a name for a formula.</summary>
    private static string WithoutGuard(string cell) => cell is ['\'', '=' or '+' or '-' or '@', ..] ? cell[1..] : cell;

    private static string[] TitlesOf(CsvRow header) =>
        [.. header.Cells[..header.Width].Select(cell => cell.ToLowerInvariant())];

    private StoredRow RowOf(CsvRow row, string[] titles, NumberReader numbers)
    {
        if (row.Width > titles.Length || row.Cells.Length < titles.Length)
            throw file.Error(row.Line, $"this row has {Phrases.Count(row.Width, "cell")}, and the header {titles.Length}");
        Dictionary<string, string> facts = [];
        foreach ((int column, string title) in titles.Index())
            facts[title] = WithoutGuard(row[column]);
        Dictionary<string, double> figures = Numeric
            .Where(title => Required.Contains(title) || facts.GetValueOrDefault(title) is [_, ..])
            .ToDictionary(title => title, title => numbers.Read(facts[title], row.Line, title));
        return figures.FirstOrDefault(figure => figure.Value < 0).Key is { } negative
            ? throw file.Error(row.Line, $"{negative} is below 0")
            : new StoredRow(row.Line, facts, figures);
    }

    private StoredCase CaseOf(StoredRow[] rows)
    {
        OrderedDictionary<string, TimeEstimate> phases = [];
        foreach (StoredRow row in rows)
        {
            if (TimeOf(row) is { } time && !phases.TryAdd(row.Facts["phase"], time))
                throw file.Error(
                    row.Line, $"{SafeText.Quote(row.Facts["phase"])} is listed twice for one instance and variant");
        }
        return new StoredCase(rows[0].Facts, rows[0].Figures, phases);
    }

    /// <summary>The mean time is the measure, so that the old columns and the new cannot disagree.</summary>
    private static TimeEstimate? TimeOf(StoredRow row)
    {
        double count = row.Facts["phase"] == "set-up" ? 1 : row.Figures["iterations"];
        double time = 1000 * row.Figures["ms"] / count;
        double error = row.Figures.GetValueOrDefault("log_error"), freedom = row.Figures.GetValueOrDefault("freedom");
        return double.IsFinite(time) && time > 0 ? new TimeEstimate(new Estimate(Math.Log(time), error, freedom)) : null;
    }

    private sealed record StoredRow(int Line, Dictionary<string, string> Facts, Dictionary<string, double> Figures);
}
