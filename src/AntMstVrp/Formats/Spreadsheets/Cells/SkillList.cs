using System.Collections.Immutable;

namespace AntMstVrp.Formats;

/// <summary>Reads a cell that lists skills, such as "fridge; tail lift".</summary>
internal static class SkillList
{
    public static ImmutableArray<string> In(string cell) => CellText.IsBlank(cell) ? [] :
    [
        .. cell.Split([';', ',', '|', '/', '+', '&'])
            .Select(skill => skill.Trim(' ', '[', ']', '"', '\''))
            .Where(skill => !CellText.IsBlank(skill) && (Numeral.IsNumber(skill) || !Vocabulary.Says(Word.No, skill))),
    ];
}
