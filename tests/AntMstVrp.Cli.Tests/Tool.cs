namespace AntMstVrp.Cli.Tests;

/// <summary>The tool under test: the portable build, or the native program that ANTMST_NATIVE names.</summary>
internal static class Tool
{
    /// <summary>Null when the portable build is under test.</summary>
    public static string Native { get; } = Environment.GetEnvironmentVariable("ANTMST_NATIVE") is [_, ..] path
        ? path
        : null;

    /// <summary>The words that start the portable build as a process.</summary>
    public static string[] Portable { get; } =
        [Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", typeof(Program).Assembly.Location];

    /// <summary>The words that start the tool as a process.</summary>
    public static string[] Words { get; } = Native is null ? Portable : [Native];

    /// <summary>The same, as part of a command line.</summary>
    public static string Quoted { get; } = string.Join(' ', Words.Select(word => $"\"{word}\""));
}
