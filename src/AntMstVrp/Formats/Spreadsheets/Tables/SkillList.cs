using System.Collections.Immutable;

namespace AntMstVrp.Formats;

/// <summary>
/// Reads a row's skills: from a list such as "fridge; tail lift", and from a yes under a heading such as Fridge.
/// </summary>
internal sealed class SkillList(InputTable table, Role role)
{
    private readonly Heading[] headings = table.All(role);

    /// <summary>Gives the role to every column that means it, since each may name another skill.</summary>
    public static void FindColumns(InputTable table, Role role)
    {
        foreach (Heading heading in table.IsChosen(role) ? [] : table.Candidates(role))
            table.Take(role, heading);
    }

    public ImmutableArray<string> Of(CsvRow row) => headings.Length == 0 ? [] : In(row, headings);

    private static ImmutableArray<string> In(CsvRow row, Heading[] headings) =>
        [.. headings.SelectMany(heading => In(row[heading.Column], heading)).Distinct()];

    private static IEnumerable<string> In(string cell, Heading heading)
    {
        Term? equipment = Array.Find(heading.Terms, term => term.Is(Sense.Equipment));
        if (equipment is not null && CellText.IsYesOrNo(cell))
            return Vocabulary.Says(Word.Yes, cell) ? [equipment.Text] : [];
        return (CellText.IsBlank(cell) ? [] : cell.Split([';', ',', '|', '/', '+', '&']))
            .Select(skill => skill.Trim(' ', '[', ']', '"', '\''))
            .Where(skill => !CellText.IsBlank(skill) && (Numeral.IsNumber(skill) || !Vocabulary.Says(Word.No, skill)));
    }
}
