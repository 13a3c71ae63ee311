using AntMstVrp.Experiments.Plans;

namespace AntMstVrp.Experiments.Store;

/// <summary>
/// The right to write to a folder. The operating system drops it when the process ends, so it is never stale.
/// </summary>
internal sealed class FolderLock : IDisposable
{
    public const string FileName = ".lock";

    private readonly FileStream file;

    /// <exception cref="ExperimentException">The folder is in use, or cannot be written.</exception>
    public FolderLock(string folder)
    {
        string path = Path.Combine(folder, FileName);
        try
        {
            Directory.CreateDirectory(folder);
            file = new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 0, FileOptions.DeleteOnClose);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new ExperimentException(error is IOException && File.Exists(path)
                ? $"{folder} is in use by another antmst process; wait for it, or choose another --output"
                : $"{folder} cannot be written: {error.Message}");
        }
    }

    /// <summary>
    /// Whether the lock keeps others out. Some file systems grant every lock, which shows in getting it twice.
    /// </summary>
    public bool Holds()
    {
        try
        {
            File.OpenHandle(file.Name, FileMode.Open, FileAccess.Write, FileShare.None).Dispose();
            return false;
        }
        catch (IOException)
        {
            return true;
        }
    }

    public void Dispose() => file.Dispose();
}
