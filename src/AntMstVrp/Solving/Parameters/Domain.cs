using System.Globalization;

namespace AntMstVrp.Solving;

/// <summary>The values that a <see cref="Parameter"/> may take, as text.</summary>
internal abstract record Domain
{
    /// <summary>Finishes the sentence "it must be".</summary>
    public abstract string InWords { get; }

    /// <summary>The value as plans store it; null when the text is not in the domain.</summary>
    public abstract string? Normalise(string text);

    /// <summary>Finishes the sentence "it must be", for a text that is not in the domain.</summary>
    public virtual string ExpectedFor(string text) => InWords;

    protected static bool Is(string text, string word) => text.Trim().Equals(word, StringComparison.OrdinalIgnoreCase);

    protected static string Listed(IReadOnlyList<string> words, string last) =>
        words.Count == 1 ? words[0] : $"{string.Join(", ", words.SkipLast(1))} {last} {words[^1]}";
}

/// <summary>Real numbers in a range, whose ends belong to it unless they are excluded.</summary>
internal sealed record RealRange(double Min, double Max) : Domain
{
    /// <summary>The word with which an optional parameter leaves its value to the algorithm.</summary>
    public const string Auto = "auto";

    public bool ExcludesMin { get; init; }

    public bool ExcludesMax { get; init; }

    /// <summary>Whether <see cref="Auto"/> is a value too.</summary>
    public bool IsOptional { get; init; }

    public override string InWords => (IsOptional ? $"{Auto} or " : "") + (ExcludesMin || ExcludesMax
        ? $"{(ExcludesMin ? "above" : "at least")} {Brief(Min)} and {(ExcludesMax ? "below" : "at most")} {Brief(Max)}"
        : $"from {Brief(Min)} to {Brief(Max)}");

    public static string Format(double? value) => value?.ToString(CultureInfo.InvariantCulture) ?? Auto;

    public static double? Parse(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : null;

    public bool Contains(double value) =>
        (ExcludesMin ? value > Min : value >= Min) && (ExcludesMax ? value < Max : value <= Max);

    public override string? Normalise(string text) =>
        IsOptional && Is(text, Auto) ? Auto : Parse(text) is { } value && Contains(value) ? Format(value) : null;

    public override string ExpectedFor(string text) =>
        Parse(text) is null ? $"{InWords}, written as in 0.5" : InWords;

    private static string Brief(double end) =>
        end.ToString(end is 0 or (> 1e-4 and < 1e6) or < 0 ? "G" : "0.###e0", CultureInfo.InvariantCulture);
}

/// <summary>Whole numbers in a range, with its ends.</summary>
internal sealed record WholeRange(int Min, int Max) : Domain
{
    public override string InWords => $"a whole number from {Format(Min)} to {Format(Max)}";

    public static string Format(int value) => value.ToString(CultureInfo.InvariantCulture);

    public override string? Normalise(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int value) && value >= Min && value <= Max
            ? Format(value)
            : null;
}

/// <summary>One of some words.</summary>
internal record Choice(IReadOnlyList<string> Words) : Domain
{
    public override string InWords => Listed(Words, "or");

    public override string? Normalise(string text) => Words.FirstOrDefault(word => Is(text, word));
}

/// <summary>A part of an algorithm that is either used or left out.</summary>
internal sealed record OnOrOff() : Choice([On, Off])
{
    public const string On = "on", Off = "off";
}

/// <summary>Any number of some words, joined by <c>+</c> or commas.</summary>
internal sealed record Subset(IReadOnlyList<string> Words) : Domain
{
    public const string None = "none";

    public override string InWords => $"{None} or a list of {Listed(Words, "and")}";

    public static string Format(IEnumerable<string> words) =>
        string.Join('+', words.DefaultIfEmpty(None));

    public override string? Normalise(string text)
    {
        if (Is(text, None))
            return None;
        string[] given = text.Split(',', '+');
        return given.All(each => Words.Any(word => Is(each, word)))
            ? Format(Words.Where(word => given.Any(each => Is(each, word))))
            : null;
    }
}
