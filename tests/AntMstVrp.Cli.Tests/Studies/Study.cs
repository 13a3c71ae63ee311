using System.Diagnostics;
using System.Text.Json;

namespace AntMstVrp.Cli.Tests.Studies;

/// <summary>Runs experiments as a user would, and reads their logs without the product's own reader.</summary>
internal static class Study
{
    /// <summary>Two instances, two algorithms and three runs: twelve short runs.</summary>
    public static readonly string[] Small = ["compare", "--instances", "uniform-50", "clustered-75", "--runs", "3", "--iterations", "3"];

    public static (int Code, string Output, string Errors) Run(params string[] args)
    {
        (int code, string output, string errors) = ToolRun.Of(args);
        return (code, output, errors);
    }

    public static (string Output, string Errors) Succeed(params string[] args)
    {
        (int code, string output, string errors) = Run(args);
        Assert.True(code == 0, errors);
        return (output, errors);
    }

    /// <summary>Starts a program in <paramref name="folder"/>, on a machine that has no instance files.</summary>
    public static Process Start(string folder, params string[] words) => Process.Start(new ProcessStartInfo(words[0], words[1..])
    {
        WorkingDirectory = folder,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
        Environment = { ["ANTMST_DATA"] = "", ["ANTMST_CACHE"] = Path.Combine(folder, "cache") },
    });

    public static (int Code, string Output, string Errors) Execute(string folder, params string[] words)
    {
        using Process process = Start(folder, words);
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, output, errors.GetAwaiter().GetResult());
    }

    /// <summary>The ended lines of a folder's log, which may still be growing.</summary>
    public static string[] Lines(string folder)
    {
        string path = Path.Combine(folder, "runs.jsonl");
        if (!File.Exists(path))
            return [];
        using var reader = new StreamReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        return reader.ReadToEnd().Split('\n')[..^1];
    }

    public static JsonElement[] Records(string folder) => [.. Lines(folder).Select(line => JsonElement.Parse(line))];

    /// <summary>All that must repeat exactly, in a fixed order.</summary>
    public static string[] Outcomes(string folder) =>
    [
        .. Records(folder)
            .Select(record => string.Join(' ', ((string[])["instance", "variant", "run", "seed", "cost", "iterations", "routes"]).Select(name => record.GetProperty(name))))
            .Order(StringComparer.Ordinal),
    ];

    public static void WaitUntil(Func<bool> condition)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); Thread.Sleep(10))
            Assert.True(clock.Elapsed < TimeSpan.FromMinutes(2), "The awaited state never came.");
    }
}
