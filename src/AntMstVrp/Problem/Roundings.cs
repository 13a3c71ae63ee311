namespace AntMstVrp.Problem;

/// <summary>What each <see cref="Rounding"/> does, and what flags and files call it.</summary>
internal static class Roundings
{
    public static (string Word, Rounding Value)[] Words { get; } =
        [("exact", Rounding.Exact), ("nearest", Rounding.Nearest), ("truncate", Rounding.Truncate), ("dimacs", Rounding.Dimacs)];

    public static string Word(this Rounding rounding) => Words[(int)rounding].Word;

    public static Rounding? Named(string word) =>
        Array.Find(Words, known => known.Word.Equals(word, StringComparison.OrdinalIgnoreCase)) is (not null, var value) ? value : null;

    public static double Apply(this Rounding rounding, double distance) => rounding switch
    {
        Rounding.Exact => distance,
        Rounding.Nearest => Math.Floor(distance + 0.5),
        Rounding.Truncate => Math.Floor(distance),
        _ => Math.Floor(distance * 10) / 10,
    };
}
