namespace AntMstVrp.Formats;

/// <summary>What a heading says of a load: whether it is a demand, a pickup or a capacity, and of what, such as weight.</summary>
internal readonly record struct LoadHeading(Role Role, string? Measure)
{
    // With a word of these, "pickup" or "demand" heads something else than a load, as in "Pickup time".
    private static readonly Role[] OtherThings =
    [
        Role.Name, Role.Id, Role.X, Role.Y, Role.Lat, Role.Lon, Role.Type, Role.Open, Role.Close, Role.Window, Role.Duration,
        Role.ServiceTime, Role.Remark,
    ];

    /// <summary>
    /// Null if the heading is not that of a load. Among vehicles every load is a capacity, also as in "Max weight".
    /// </summary>
    public static LoadHeading? Of(Heading heading, bool amongVehicles = false)
    {
        if (heading.Unit is { IsOfLoad: false })
            return null;
        List<string> rest = [.. heading.Core.Where(word => !(amongVehicles && word == "max"))];
        bool isCapacity = Take(rest, Role.Capacity) || heading.IsPlainly(Role.Capacity);
        bool isPickup = Take(rest, Role.Pickup);
        bool isNamed = isCapacity || isPickup || rest.Contains("demand");
        bool isDemand = Take(rest, Role.Demand) || heading.IsPlainly(Role.Demand);
        string? measure = Take(rest, Role.Weight) ? "weight" : Take(rest, Role.Volume) ? "volume" : null;
        Unit? unit = TakeUnit(rest) ?? heading.Unit;
        if (unit?.Dimension == Dimension.Count)
            rest.RemoveAll(word => word is "no" or "number" or "num" or "nb" or "count");
        if (!(isNamed || isDemand || measure is not null || unit is not null))
            return null;

        string? other = heading.IsPlainly(Role.Capacity) ? null : rest.FirstOrDefault();
        bool namesKindOfGoods = rest.Count == 1 && (char.IsAsciiDigit(rest[0][0]) || (isNamed && !IsOtherThing(rest[0])));
        if (other is not null && !namesKindOfGoods)
            return null;
        string? goods = unit is null && heading.Note.Length > 0 ? heading.Note : null;
        Role role = isCapacity || amongVehicles ? Role.Capacity : isPickup ? Role.Pickup : Role.Demand;
        return new LoadHeading(role, other ?? measure ?? MeasureIn(heading.Note) ?? unit?.Measure ?? goods);
    }

    /// <summary>The unit that a heading has or is, as in "Load (kg)" and "Pallets".</summary>
    public static Unit? UnitOf(Heading heading) => heading.Unit ?? TakeUnit([.. heading.Core]);

    /// <summary>The measure that a word stands for: weight for Gewicht and for kg.</summary>
    public static string? MeasureIn(string word) =>
        Vocabulary.Knows(Role.Weight, word) ? "weight" : Vocabulary.Knows(Role.Volume, word) ? "volume" : Unit.OfWord(word)?.Measure;

    private static bool IsOtherThing(string word) =>
        word is "date" or "day" || Array.Exists(OtherThings, role => Vocabulary.Knows(role, word));

    private static bool Take(List<string> words, Role role) => words.RemoveAll(word => Vocabulary.Knows(role, word)) > 0;

    // A single letter is too little to go by, unless it follows a word.
    private static Unit? TakeUnit(List<string> words)
    {
        string? word = words.Find(word => word.Length > 1 && Unit.OfWord(word) is { IsOfLoad: true });
        return word is not null && words.Remove(word) ? Unit.OfWord(word) : null;
    }
}
