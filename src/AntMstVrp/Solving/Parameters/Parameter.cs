using System.Globalization;

namespace AntMstVrp.Solving;

/// <summary>
/// One setting of an algorithm: its name in options, variants and plans, its values, and its place in
/// <see cref="SolveOptions"/>. Its default is whatever the algorithm's default options hold.
/// </summary>
internal sealed record Parameter
{
    private readonly Func<SolveOptions, string> get;
    private readonly Func<SolveOptions, string, SolveOptions> set;

    private Parameter(
        string name, string help, Domain domain,
        Func<SolveOptions, string> get, Func<SolveOptions, string, SolveOptions> set) =>
        (Name, Help, Domain, this.get, this.set) = (name, help, domain, get, set);

    public string Name { get; }

    /// <summary>What it does, without its range. That of a switch is a noun, to follow "leave out".</summary>
    public string Help { get; }

    public Domain Domain { get; }

    /// <summary>Whether its value can change a run with these other settings.</summary>
    public Func<SolveOptions, bool> Applies { get; init; } = _ => true;

    /// <summary>Whether commands have an option for it. Otherwise only variants and sweeps set it.</summary>
    public bool IsFlag { get; init; } = true;

    /// <summary>
    /// Whether plans list it even at its default, as those of release 1.0 do. No later parameter may be, since that
    /// would change the settings ids of stored runs.
    /// </summary>
    public bool IsAlwaysStored { get; init; }

    public static Parameter Real(
        string name, string help, RealRange range,
        Func<SolveOptions, double> get, Func<SolveOptions, double, SolveOptions> set) =>
        new(name, help, range,
            options => RealRange.Format(get(options)), (options, text) => set(options, RealRange.Parse(text)!.Value));

    /// <summary>A real number, or <c>auto</c> for null.</summary>
    public static Parameter OptionalReal(
        string name, string help, RealRange range,
        Func<SolveOptions, double?> get, Func<SolveOptions, double?, SolveOptions> set) =>
        new(name, help, range with { IsOptional = true },
            options => RealRange.Format(get(options)), (options, text) => set(options, RealRange.Parse(text)));

    public static Parameter Whole(
        string name, string help, WholeRange range,
        Func<SolveOptions, int> get, Func<SolveOptions, int, SolveOptions> set) =>
        new(name, help, range,
            options => WholeRange.Format(get(options)),
            (options, text) => set(options, int.Parse(text, CultureInfo.InvariantCulture)));

    public static Parameter Switch(
        string name, string help, Func<SolveOptions, bool> get, Func<SolveOptions, bool, SolveOptions> set) =>
        new(name, help, new OnOrOff(),
            options => get(options) ? OnOrOff.On : OnOrOff.Off, (options, text) => set(options, text == OnOrOff.On));

    /// <summary>One value of an enum, each with its word.</summary>
    public static Parameter Choice<T>(
        string name, string help, (string Word, T Value)[] choices,
        Func<SolveOptions, T> get, Func<SolveOptions, T, SolveOptions> set)
        where T : struct, Enum =>
        new(name, help, new Choice(Array.ConvertAll(choices, choice => choice.Word)),
            options => Array.Find(choices, choice => choice.Value.Equals(get(options))).Word ?? $"{get(options):D}",
            (options, text) => set(options, Array.Find(choices, choice => choice.Word == text).Value));

    /// <summary>Any of an enum's flags, each with its word. Of two words for one flag, the first is written.</summary>
    public static Parameter Subset<T>(
        string name, string help, (string Word, T Flag)[] parts,
        Func<SolveOptions, T> get, Func<SolveOptions, T, SolveOptions> set)
        where T : struct, Enum
    {
        return new(name, help, new Subset(Array.ConvertAll(parts, part => part.Word)),
            options => Solving.Subset.Format(WordsOf(Bits(get(options)))),
            (options, text) => set(options, FlagsOf(text.Split('+'))));

        static int Bits(T flags) => Convert.ToInt32(flags, CultureInfo.InvariantCulture);

        // A flag that has no word is written as a number, which validation then refuses.
        IEnumerable<string> WordsOf(int left)
        {
            foreach ((string word, T flag) in parts)
            {
                if ((left & Bits(flag)) != 0)
                    yield return word;
                left &= ~Bits(flag);
            }
            if (left != 0)
                yield return WholeRange.Format(left);
        }

        T FlagsOf(string[] words)
        {
            int bits = 0;
            foreach ((string word, T flag) in parts)
                bits |= words.Contains(word) ? Bits(flag) : 0;
            return (T)Enum.ToObject(typeof(T), bits);
        }
    }

    /// <summary>Its value, as plans store it and <see cref="Set"/> reads it.</summary>
    public string Get(SolveOptions options) => get(options);

    /// <exception cref="ArgumentException">The value is unreadable or out of range.</exception>
    public SolveOptions Set(SolveOptions options, string value) => set(options, Checked(value));

    /// <exception cref="ArgumentException">Its value in these options is out of range.</exception>
    public void Validate(SolveOptions options) => Checked(get(options));

    private string Checked(string value) => Domain.Normalise(value)
        ?? throw new ArgumentException($"{Name} must be {Domain.ExpectedFor(value)}, not '{value}'");
}
