namespace AntMstVrp.Formats;

/// <summary>
/// Keeps a command from replacing a file that it has read, by any spelling or link. <see cref="InputBytes"/> tells it
/// of each read and <see cref="AtomicFile"/> asks it before each write, on every thread that the command starts.
/// Outside a command nothing is guarded, so a program that uses the library may rewrite what it has read.
/// </summary>
internal sealed class FileGuard
{
    private static readonly AsyncLocal<FileGuard?> Active = new();

    private readonly Lock gate = new();

    private readonly HashSet<string> inputs = new(FilePath.Comparer);
    private readonly HashSet<string> updatable = new(FilePath.Comparer);

    // From a file's real path to the path that the user gave.
    private readonly Dictionary<string, string> outputs = new(FilePath.Comparer);

    private FileGuard(CancellationToken cancellation) => Cancellation = cancellation;

    /// <summary>The guard of the command that is running, if any.</summary>
    public static FileGuard? Current => Active.Value;

    /// <summary>Ends the command's wait for an input that does not come.</summary>
    public CancellationToken Cancellation { get; }

    /// <summary>Guards a command, until the result is disposed.</summary>
    public static IDisposable Begin(CancellationToken cancellation) => new Activation(new FileGuard(cancellation));

    /// <summary>Leaves a user's own code unguarded, until the result is disposed.</summary>
    public static IDisposable Suspend() => new Activation(null);

    /// <exception cref="IOException">The file is reserved as an output.</exception>
    public void AddInput(string path)
    {
        string file = FilePath.ResolveInput(path);
        // A terminal may be read and written at once.
        if (Path.GetDirectoryName(file) is "/dev" or "/dev/pts")
            return;
        lock (gate)
        {
            if (updatable.Contains(file))
                return;
            inputs.Add(file);
            if (outputs.TryGetValue(file, out string? output))
                throw Clash(output, "an input");
        }
    }

    /// <summary>Reserves an output, so that a clash with a later input or output shows before any work.</summary>
    /// <exception cref="IOException">The file is another output.</exception>
    public void AddOutput(string path)
    {
        string file = FilePath.ResolveFully(path);
        lock (gate)
        {
            if (!outputs.TryAdd(file, path))
                throw Clash(path, "another output");
        }
    }

    /// <summary>Lets an output be read from now on, as a plan is that the user wants improved in place.</summary>
    public void AllowUpdate(string path)
    {
        lock (gate)
            updatable.Add(FilePath.ResolveFully(path));
    }

    public bool IsInput(string path)
    {
        string file = FilePath.ResolveFully(path);
        lock (gate)
            return inputs.Contains(file);
    }

    private static IOException Clash(string path, string role) => new($"cannot write {path}: it is {role} of this run");

    private sealed class Activation : IDisposable
    {
        private readonly FileGuard? outer = Active.Value;

        public Activation(FileGuard? guard) => Active.Value = guard;

        public void Dispose() => Active.Value = outer;
    }
}
