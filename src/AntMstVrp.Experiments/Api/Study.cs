using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Reports;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Sessions;
using AntMstVrp.Experiments.Store;
using AntMstVrp.Formats;

namespace AntMstVrp.Experiments;

/// <summary>
/// A comparison of your solvers and ours: every solver on every instance, <see cref="Runs"/> times. Each run is checked
/// and logged as it ends, so running a study again, or a larger one, does only what its folder lacks. <c>antmst
/// report</c> reads the folder too.
/// </summary>
public sealed record Study
{
    /// <summary>Files, folders of <c>.vrp</c> files, or names of bundled and catalogue instances.</summary>
    public required IReadOnlyList<string> Instances { get; init; }

    /// <summary>Your solvers.</summary>
    public IReadOnlyList<ISolver> Solvers { get; init; } = [];

    /// <summary>Colonies with your own options and rules.</summary>
    public IReadOnlyList<NamedColony> Colonies { get; init; } = [];

    /// <summary>
    /// Our solvers, as <c>antmst compare --algorithms</c> takes them: <c>tuned</c>, or <c>greedy=aco-mst:q0=0.9</c>.
    /// </summary>
    public IReadOnlyList<string> Algorithms { get; init; } = [];

    /// <summary>The runs of each solver on each instance.</summary>
    public int Runs { get; init; } = ExperimentDesign.DefaultRuns;

    /// <summary>The seed of the first run. Each further run adds 1.</summary>
    public long Seed { get; init; } = ExperimentDesign.DefaultSeed;

    /// <summary>The wall time of each run.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>The iterations of each run, in each solver's own unit.</summary>
    public long? Iterations { get; init; }

    /// <summary>The most threads of all runs together; every core when null.</summary>
    public int? Cores { get; init; }

    /// <summary>The solver that the others are tested against; every pair is tested when null.</summary>
    public string? Baseline { get; init; }

    /// <summary>
    /// Solvers that have changed. Their stored runs with other code or settings are set aside and done again, and not
    /// refused.
    /// </summary>
    public IReadOnlyList<string> Replace { get; init; } = [];

    /// <summary>
    /// Folders in which to look for named instances. As in the tool, those of the variable <c>ANTMST_DATA</c> come
    /// next, and then the cache of downloads.
    /// </summary>
    public IReadOnlyList<string> DataFolders { get; init; } = [];

    /// <summary>
    /// A CSV file of costs to measure gaps from, with the columns <c>instance</c> and <c>cost</c>. An instance that it
    /// lacks has the catalogue's cost, or else that of a feasible <c>.sol</c> file beside it.
    /// </summary>
    public string? References { get; init; }

    /// <summary>How the instances are read.</summary>
    public ReadOptions ReadOptions { get; init; } = new();

    /// <summary>Whether each figure is written as PDF too, beside its SVG file.</summary>
    public bool PdfFigures { get; init; }

    /// <summary>Where the warnings, the tables and the verdict are printed; nowhere when null.</summary>
    public TextWriter? Output { get; init; }

    /// <summary>
    /// Does the runs that <paramref name="folder"/> lacks, and writes the tables and the report there.
    /// </summary>
    /// <param name="folder">The study's folder, which is made if need be.</param>
    /// <param name="cancellationToken">Stops the study. The finished runs are saved.</param>
    /// <exception cref="ArgumentException">
    /// A setting is wrong, or the folder is in use, is damaged or conflicts with the study.
    /// </exception>
    /// <exception cref="IOException">An instance is not at hand, or the folder cannot be written.</exception>
    /// <exception cref="VrpFormatException">An instance's file is not valid.</exception>
    /// <exception cref="OperationCanceledException">The study was stopped.</exception>
    public StudyResult Run(string folder, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(folder);
        ArgumentOutOfRangeException.ThrowIfLessThan(Cores ?? 1, 1, nameof(Cores));
        var listener = new WriterListener(Output ?? TextWriter.Null);
        using IDisposable guarded = FileGuard.Begin(cancellationToken);
        var store = new InstanceStore
        {
            Folders = InstanceStore.WithEnvironment(DataFolders),
            Advice = $"run 'antmst data fetch', or name its folder in {nameof(Study)}.{nameof(DataFolders)}",
        };
        ReadOptions reading = ReadOptions with { OnWarning = ReadOptions.OnWarning ?? listener.Warn };
        List<LoadedInstance> instances = LoadedInstance.Load(Instances, store, reading, cancellationToken);
        ReferenceTable? references = References is null ? null : new(References, reading);
        ExperimentRunner runner = RunnerFor(UserReferences.Apply(instances, references, listener.Warn));
        var session = new ExperimentSession(runner, folder, listener, cancellationToken)
        {
            Revision = new Revision { Replace = Replace },
            WithPdf = PdfFigures,
            Search = new InstanceSearch(store, reading),
        };
        Experiment experiment = session.Run(shard: null, Cores ?? Environment.ProcessorCount)!;
        RunResult[] runs = [.. experiment.Records.Select(record => new RunResult(record))];
        return new StudyResult(runs, listener.Warnings, Path.Combine(folder, Report.PageName));
    }

    private ExperimentRunner RunnerFor(List<LoadedInstance> loadedInstances)
    {
        Limits limits = new Limits { Iterations = Iterations, TimeLimit = TimeLimit?.TotalSeconds }.Checked();
        IEnumerable<VariantSpec> specs = Algorithms.SelectMany(list => VariantSpec.ParseList(list, limits));
        ISolverAdapter[] adapters =
        [
            .. specs.Select(spec => new BuiltInSolver(spec)),
            .. Colonies.Select(colony => HookedColony.For(colony, limits)),
            .. Solvers.Select(solver => new CustomSolver(solver, limits)),
        ];
        var design = new ExperimentDesign(ExperimentKind.Compare, limits, adapters)
        {
            Command = $"{typeof(Study).FullName}.{nameof(Run)}",
            Runs = Runs,
            Seed = Seed,
            Baseline = Baseline,
        };
        return design.On(loadedInstances);
    }

    private sealed class WriterListener(TextWriter output) : IProgressListener
    {
        public List<string> Warnings { get; } = [];

        public TextWriter Results => output;

        public void Note(string text) => output.WriteLine(SafeText.Terminal(text));

        public void Warn(string text)
        {
            Warnings.Add(text);
            Note($"warning: {text}");
        }

        public void Progress(int done, int all)
        {
        }

        public void EndProgress()
        {
        }
    }
}
