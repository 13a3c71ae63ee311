namespace AntMstVrp.Formats;

/// <summary>A public instance: one row of <c>data/catalog.tsv</c>.</summary>
internal sealed record CatalogueEntry
{
    /// <summary>
    /// Unique, and fit for a file: a published name that several sets use follows its set, as in MDVRPTW-PR11A.
    /// </summary>
    public required string Name { get; init; }

    /// <summary>The published name.</summary>
    public string ShortName { get => field ?? Name; init; }

    public required string Set { get; init; }

    public required int Customers { get; init; }

    /// <summary>Null beyond the plain problem, where the fingerprint covers every limit.</summary>
    public double? Capacity { get; init; }

    public double? MaxDuration { get; init; }

    public double ServiceTime { get; init; }

    public Rounding Rounding { get; init; }

    public double BestKnown { get; init; }

    /// <summary>The routes of the best known solution.</summary>
    public int? Routes { get; init; }

    /// <summary>The fleet limit without which <see cref="BestKnown"/> is known to be beaten.</summary>
    public int? Fleet { get; init; }

    public bool IsProvenOptimal { get; init; }

    public bool IsInPaper { get; init; }

    /// <summary>The GitHub repository that <see cref="BestKnown"/> comes from.</summary>
    public string Source { get; init; } = "";

    /// <summary>The day on which the source had that cost, as yyyy-mm-dd.</summary>
    public string Date { get; init; } = "";

    /// <summary>See <see cref="Problem.InstanceHash.Fingerprint(Instance)"/>.</summary>
    public string Fingerprint { get; init; } = "";

    public string Url { get; init; } = "";

    public string Sha256 { get; init; } = "";

    /// <summary>
    /// The uncertainty under which <see cref="BestKnown"/> is the expected cost. Its file does not state it.
    /// </summary>
    public Uncertainty? Uncertainty { get; init; }

    public bool IsPlain => Capacity is not null;

    public bool HasLimits(double? capacity, double? maxDuration, double serviceTime) =>
        Capacity == capacity && MaxDuration == maxDuration && (maxDuration is null || ServiceTime == serviceTime);
}
