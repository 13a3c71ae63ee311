namespace AntMstVrp;

/// <summary>Counts and lists, in English.</summary>
internal static class Phrases
{
    public static string Count(long count, string one, string? many = null) =>
        $"{Numbers.Whole(count)} {(count == 1 ? one : many ?? one + "s")}";

    /// <summary>"p = 0.0312" or "p &lt; 0.0001".</summary>
    public static string P(double p) => Numbers.Probability(p) is var text && text[0] == '<' ? $"p < {text[1..]}" : $"p = {text}";

    /// <summary>"a, b and c", cut short after <paramref name="most"/> items.</summary>
    public static string List(IEnumerable<string> items, int most = 8)
    {
        List<string> all = [.. items];
        if (all.Count > most)
            all = [.. all[..most], $"{Numbers.Whole(all.Count - most)} more"];
        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} and {all[^1]}";
    }
}
