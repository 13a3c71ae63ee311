namespace AntMstVrp.Problem;

/// <summary>What each <see cref="Rounding"/> does, and what flags and files call it.</summary>
internal static class Roundings
{
    private const int CostDigits = 5;

    public static (string Word, Rounding Value)[] Words { get; } =
        [("exact", Rounding.Exact), ("nearest", Rounding.Nearest), ("truncate", Rounding.Truncate), ("dimacs", Rounding.Dimacs)];

    public static string Word(this Rounding rounding) => Words[(int)rounding].Word;

    public static Rounding? Named(string word) =>
        Array.Find(Words, known => known.Word.Equals(word, StringComparison.OrdinalIgnoreCase)) is (not null, var value) ? value : null;

    public static string InWords(this Rounding rounding) => rounding switch
    {
        Rounding.Exact => "unrounded distances",
        Rounding.Nearest => "distances rounded to the nearest integer",
        Rounding.Truncate => "distances cut to an integer",
        _ => "distances cut to one decimal",
    };

    public static int CostDecimals(this Rounding rounding, double cost) =>
        rounding == Rounding.Exact ? Numbers.DecimalsFor(cost, CostDigits) : rounding == Rounding.Dimacs ? 1 : 0;

    /// <summary>A cost with the decimals that this rounding leaves it.</summary>
    public static string Format(this Rounding rounding, double cost) =>
        Numbers.Fixed(cost, rounding.CostDecimals(cost));

    public static double Apply(this Rounding rounding, double distance) => rounding switch
    {
        Rounding.Exact => distance,
        Rounding.Nearest => Math.Floor(distance + 0.5),
        Rounding.Truncate => Math.Floor(distance),
        _ => Math.Floor(distance * 10) / 10,
    };
}
