namespace AntMstVrp.Formats;

/// <summary>What a unit measures.</summary>
internal enum Dimension
{
    Weight,
    Volume,
    Count,
    Length,
    Time,
    Money,
    Angle,
}

/// <summary>A unit as headings and cells name it. Its size is in kilograms, litres, metres or seconds.</summary>
internal sealed record Unit(string Name, Dimension Dimension, decimal Size)
{
    public const string CurrencySigns = "$€£¥₹";

    private static readonly (string Words, Dimension Dimension, decimal Size)[] Table =
    [
        ("kg kgs kilo kilos kilogram kilograms kilogramm kilogrammes kilogramos chili quilos", Dimension.Weight, 1),
        ("t ton tons tonne tonnes tonnen tonelada toneladas tonnellate", Dimension.Weight, 1000),
        ("g gram grams gramm grammes gramos", Dimension.Weight, 0.001m),
        ("lb lbs pound pounds", Dimension.Weight, 0.45359237m),
        ("oz ounces", Dimension.Weight, 0.028349523125m),
        ("l ltr litre litres liter liters litro litros litri", Dimension.Volume, 1),
        ("m3 cbm cubicmetres cubicmeters kubikmeter", Dimension.Volume, 1000),
        ("hl", Dimension.Volume, 100),
        ("cuft cft ft3 cubicfeet", Dimension.Volume, 28.316846592m),
        ("gal gallon gallons", Dimension.Volume, 3.785411784m),
        ("pcs pc piece pieces unit units item items stk stuck stueck unites unidades uds piezas pezzi stuks",
            Dimension.Count, 1),
        ("pallets pallet plt pal palette paletten palettes palet palets pales paletes bancali stellplatze",
            Dimension.Count, 1),
        ("cases case box boxes carton cartons crate crates kiste kisten karton kartons caisse caisses caja cajas "
            + "caixas dozen",
            Dimension.Count, 1),
        ("parcels parcel packages pakete colli colis paquetes bultos pacchi pacotes pakketten", Dimension.Count, 1),
        ("?people passengers passenger pax persons students pupils seats seating personen sitzplatze passagers pasajeros",
            Dimension.Count, 1),
        ("?bags sacks sacke sacs sacos", Dimension.Count, 1),
        ("?cages rollcages rollcontainer rolls", Dimension.Count, 1),
        ("?containers bins totes behalter bacs contenedores", Dimension.Count, 1),
        ("?barrels drums kegs fasser futs barriles", Dimension.Count, 1),
        ("?bottles cylinders flaschen bouteilles botellas", Dimension.Count, 1),
        ("?ldm lademeter", Dimension.Count, 1),
        ("km kms kilometre kilometres kilometer kilometers kilometrique kilometrage kilometraje kilometro kilometros "
            + "chilometri quilometros",
            Dimension.Length, 1000),
        ("m metre metres meter meters metros metri", Dimension.Length, 1),
        ("cm", Dimension.Length, 0.01m),
        ("ft feet", Dimension.Length, 0.3048m),
        ("mi mile miles mileage meile meilen milla millas", Dimension.Length, 1609.344m),
        ("min mins minute minutes minuten minuto minutos minuti mn", Dimension.Time, 60),
        ("s sec secs second seconds sek sekunden secondes seg segundos secondi seconden", Dimension.Time, 1),
        ("h hr hrs hour hours std stunde stunden heure heures hora horas ora ore uur uren", Dimension.Time, 3600),
        ("ms millis milliseconds", Dimension.Time, 0.001m),
        ("days", Dimension.Time, 86_400),
        ("hh:mm hhmm hmm hhmmss", Dimension.Time, 60),
        ("mm:ss mmss", Dimension.Time, 60),
        ("money eur euro euros usd dollars gbp chf inr rs aud cad nzd brl mxn cop clp pln czk nok dkk zar jpy cny rmb idr",
            Dimension.Money, 1),
        ("cents cent ct pence", Dimension.Money, 0.01m),
        ("degrees degree deg grad degres grados", Dimension.Angle, 1),
    ];

    private static readonly Dictionary<string, Unit> ByWord = Index();

    public static Unit Kilometres => ByWord["km"];

    public static Unit Miles => ByWord["mi"];

    public static Unit Metres => ByWord["m"];

    public static Unit Minutes => ByWord["min"];

    public static Unit Seconds => ByWord["s"];

    public static Unit Hours => ByWord["h"];

    /// <summary>A clock's reading without its colon: 830 is 8:30.</summary>
    public static Unit ClockDigits => ByWord["hhmm"];

    /// <summary>Says that 5:30 is five and a half minutes.</summary>
    public static Unit MinutesAndSeconds => ByWord["mmss"];

    public static Unit Money => ByWord["money"];

    public static Unit Tonnes => ByWord["t"];

    /// <summary>
    /// What a load in this unit is a measure of, such as weight or pallets; null for plain pieces and for no load.
    /// </summary>
    public string? Measure => Dimension switch
    {
        Dimension.Weight => "weight",
        Dimension.Volume => "volume",
        Dimension.Count when Name != "pcs" => Name,
        _ => null,
    };

    /// <summary>
    /// False for goods such as bags, marked ? in the table, which are taken as a load only for want of a better.
    /// </summary>
    public bool IsCommon { get; private init; }

    /// <summary>Whether a demand or a capacity can be in this unit.</summary>
    public bool IsOfLoad => Dimension is Dimension.Weight or Dimension.Volume or Dimension.Count;

    public static Unit? OfWord(string word) => ByWord.GetValueOrDefault(word);

    public static Unit? Of(string text) =>
        OfWord(text.AsSpan().ContainsAny(CurrencySigns) ? "money" : Spelling.Letters(text));

    /// <summary>
    /// Parts a cell such as "3 kg" or "$12" into its number and its unit.
    /// Without a known unit, the number is the whole cell.
    /// </summary>
    public static (string Number, Unit? Unit) Split(string cell)
    {
        if (cell.Length > 1 && CurrencySigns.Contains(cell[0], StringComparison.Ordinal))
            return (cell[1..].Trim(), Money);
        bool isCubic = cell.EndsWith("m3", StringComparison.OrdinalIgnoreCase);
        int end = cell.AsSpan(0, cell.Length - (isCubic ? 1 : 0)).LastIndexOfAnyInRange('0', '9') + 1;
        return end > 0 && end < cell.Length && Of(cell[end..]) is { } unit ? (cell[..end], unit) : (cell, null);
    }

    public bool ConvertsTo(Unit other) => this == other || (Dimension == other.Dimension && Dimension != Dimension.Count);

    /// <summary>Works in decimals where it can, so that 1.1 t is exactly 1100 kg.</summary>
    public double Convert(double value, Unit to) =>
        Size == to.Size
            ? value
            : Math.Abs(value) < 1e18 ? (double)((decimal)value * Size / to.Size) : value * (double)(Size / to.Size);

    private static Dictionary<string, Unit> Index()
    {
        Dictionary<string, Unit> units = [];
        foreach ((string spellings, Dimension dimension, decimal size) in Table)
        {
            string[] words = spellings.TrimStart('?').Split(' ');
            var unit = new Unit(words[0], dimension, size) { IsCommon = spellings[0] != '?' };
            foreach (string word in words)
                units.Add(word, unit);
        }
        return units;
    }
}
