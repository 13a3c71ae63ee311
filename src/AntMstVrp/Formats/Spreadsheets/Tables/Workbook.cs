using AntMstVrp.Problem;

namespace AntMstVrp.Formats;

/// <summary>The sheets of a workbook, and which of them holds each part of a problem.</summary>
internal sealed class Workbook(IReadOnlyList<Sheet> sheets, string name, ReadOptions options) : Source(name, options)
{
    // In the order in which a name is tried: "Time matrix" holds durations.
    private static readonly (string Part, Word Role)[] Parts =
    [
        ("durations", Word.DurationsSheet), ("matrix", Word.MatrixSheet), ("fleet", Word.FleetSheet),
        ("stops", Word.StopsSheet), ("depots", Word.DepotsSheet), ("loads", Word.LoadsSheet),
    ];

    private readonly List<Sheet> free = [.. sheets];

    public IReadOnlyList<Sheet> Sheets => sheets;

    /// <summary>Loads a file as a <see cref="Workbook"/> or a <see cref="TextFile"/>, by its content.</summary>
    public static Source Open(string path, ReadOptions options) =>
        Open(InputBytes.Of(path), InputBytes.NameOf(path), options);

    public static Source Open(ArraySegment<byte> bytes, string name, ReadOptions options)
    {
        if (!InputBytes.IsWorkbook(bytes))
            return TextFile.Decode(bytes, name, options);
        if (options.OpenWorkbook is not { } open)
        {
            const string Advice = "read it with AntMstVrp.Workbooks, or save the sheet as CSV";
            throw new VrpFormatException(name, null, $"it is a workbook or a zip archive; {Advice}");
        }
        using var stream = new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count, writable: false);
        return new Workbook(open(stream, name, options), name, options);
    }

    /// <exception cref="ArgumentException">A part is unknown.</exception>
    public static void Validate(IReadOnlyDictionary<string, string> choices)
    {
        foreach (string part in choices.Keys)
        {
            const string Known = "the parts are stops, depots, loads, fleet, matrix and durations";
            InstanceRules.Require(IsPart(part), $"{SafeText.Quote(part)} is no part of a workbook; {Known}");
        }
    }

    public static bool IsPart(string word) => Array.Exists(Parts, known => known.Part == word);

    /// <summary>
    /// The sheet that the user chose for a part; else the one that is named like it or, failing that, looks like it.
    /// </summary>
    /// <param name="role">The part.</param>
    /// <param name="looksRight">Tells such a sheet by its content; null where content cannot tell.</param>
    public Sheet? Take(Word role, Func<Sheet, bool>? looksRight = null)
    {
        string part = PartOf(role);
        if (Options.Sheets?.GetValueOrDefault(part) is { } title)
        {
            if (title.Length == 0)
                return null;
            Sheet? chosen = sheets.FirstOrDefault(sheet => IsCalled(sheet, title));
            return Use(chosen ?? throw Lacks($"sheet {SafeText.Quote(title)}", part));
        }

        List<Sheet> open = free.FindAll(sheet => Options.Sheets?.Values.Any(title => IsCalled(sheet, title)) != true);
        List<Sheet> alike = looksRight is null ? [] : open.FindAll(sheet => looksRight(sheet));
        List<Sheet> named = open.FindAll(sheet => RoleOf(sheet) == role);
        List<Sheet> fits = named.Exists(alike.Contains) ? named.FindAll(alike.Contains) : alike.Count > 0 ? alike : named;
        if (fits.Count > 1)
        {
            string example = $"--sheet {part}={SafeText.Quote(fits[0].Title)}";
            throw Error(null, $"the sheets {Titles(fits)} could each be the {part}; choose one ({example})");
        }
        return fits is [Sheet only] ? Use(only) : null;
    }

    /// <summary>
    /// As <see cref="Take"/>, for a part that must be there. A workbook's only sheet will do, whatever its name.
    /// </summary>
    public Sheet Require(Word role, Func<Sheet, bool>? looksRight = null) =>
        Take(role, looksRight)
            ?? (free is [Sheet only] ? Use(only) : throw Lacks($"sheet of {PartOf(role)}", PartOf(role)));

    /// <summary>As <see cref="Take"/>, for a part whose name alone is not enough.</summary>
    public Sheet? TakeOnly(Word role, Func<Sheet, bool> looksRight) =>
        IsChosen(role) || free.Any(looksRight) ? Take(role, looksRight) : null;

    public bool IsChosen(Word role) => Options.Sheets?.ContainsKey(PartOf(role)) == true;

    /// <summary>Whether a sheet is chosen or named for a part.</summary>
    public bool Has(Word role) => Options.Sheets?.GetValueOrDefault(PartOf(role)) is { } title
        ? title.Length > 0
        : sheets.Any(sheet => RoleOf(sheet) == role);

    public void WarnOfUnusedSheets()
    {
        if (free.Count > 0)
            Warn($"ignored the sheet{(free.Count > 1 ? "s" : "")} {Titles(free)} (see --sheet)");
    }

    private static string PartOf(Word role) => Array.Find(Parts, known => known.Role == role).Part;

    private static Word? RoleOf(Sheet sheet) =>
        Parts.Where(known => Vocabulary.Mentions(known.Role, sheet.Title!)).Select(known => (Word?)known.Role)
            .FirstOrDefault();

    private static bool IsCalled(Sheet sheet, string title) => Spelling.LabelKey(sheet.Title!) == Spelling.LabelKey(title);

    private static string Titles(IEnumerable<Sheet> some) => SafeText.List(some.Select(sheet => sheet.Title!), 10);

    private Sheet Use(Sheet sheet)
    {
        free.Remove(sheet);
        return sheet;
    }

    private VrpFormatException Lacks(string what, string part) => sheets.Count == 0
        ? Error(null, "the workbook is empty")
        : Error(null, $"there is no {what}; choose one of {Titles(sheets)} (--sheet {part}=NAME)");
}
