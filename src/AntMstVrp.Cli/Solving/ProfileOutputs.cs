using System.CommandLine;
using AntMstVrp.Drawing;
using AntMstVrp.Experiments.Charts;
using AntMstVrp.Formats;

namespace AntMstVrp.Cli;

/// <summary>The files that only <c>profile</c> writes.</summary>
internal sealed class ProfileOutputs
{
    private readonly Option<string> csv = Flags.File("--csv", "Write one row for each instance and phase");
    private readonly Option<string> chart = new("--chart")
    {
        HelpName = "FILE",
        Description = "Draw the phases' shares, and their growth when the sizes differ, as .svg, .png or .pdf",
    };

    public void AddTo(Command command) => command.AddAll(csv, chart);

    /// <summary>Fails before any run if a file could not be written, or is also an input or another output.</summary>
    public void Check(ParseResult parsed)
    {
        if (parsed.GetValue(chart) is { } picture)
            FigureFile.RequireKnownType(picture);
        foreach (string path in new[] { parsed.GetValue(csv), parsed.GetValue(chart) }.OfType<string>())
            AtomicFile.Reserve(path);
    }

    public void Write(ParseResult parsed, IReadOnlyList<InstanceProfile> profiles)
    {
        if (parsed.GetValue(csv) is { } table)
            AtomicFile.WriteAllText(table, PhaseTable.ToCsv(profiles));
        if (parsed.GetValue(chart) is { } picture)
            PhaseChart.Of([.. profiles.Select(profile => profile.ToTimes())]).Save(picture);
    }
}
