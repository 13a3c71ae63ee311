using System.CommandLine;
using AntMstVrp.Experiments.Data;

namespace AntMstVrp.Cli;

/// <summary>The options that say where named instances are found.</summary>
internal sealed class StoreFlags
{
    public Option<string> DataDir { get; } = Flags.Text(
        "--data-dir", "DIR", "Folder to look for named instances in, before ANTMST_DATA");

    public Option<bool> Download { get; } = Flags.Switch("--download", "Download catalogue instances that are not at hand");

    public Option<string> Mirror { get; } = Flags.Text(
        "--mirror", "URL", "Download from URL/NAME.vrp [default: ANTMST_MIRROR, else the catalogue's addresses]");

    public void AddTo(Command command) => command.AddAll(DataDir, Download, Mirror);

    /// <exception cref="ArgumentException">The folder or the address is wrong.</exception>
    public InstanceStore Read(ParseResult parsed, Terminal terminal)
    {
        string? folder = parsed.GetValue(DataDir);
        if (folder is not null && !Directory.Exists(folder))
            throw new ArgumentException($"--data-dir {folder}: no such folder");
        string? mirror = parsed.GetValue(Mirror) ?? Environment.GetEnvironmentVariable("ANTMST_MIRROR");
        return new InstanceStore
        {
            Folders = InstanceStore.WithEnvironment(folder is null ? [] : [folder]),
            MayDownload = parsed.GetValue(Download),
            Cache = new DownloadCache
            {
                Mirror = string.IsNullOrEmpty(mirror) ? null : Address(mirror),
                Downloader = new Downloader { OnRetry = terminal.Warn },
                OnDownload = name => terminal.Note($"downloading {name}"),
            },
        };
    }

    private static Uri Address(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out Uri? address) && address.Scheme is "http" or "https" ? address
            : throw new ArgumentException($"the mirror must be an http or https address, not '{text}'");
}
