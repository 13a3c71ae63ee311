using System.Text.Json.Nodes;
using AntMstVrp.Experiments.Tables;
using AntMstVrp.Solving;

namespace AntMstVrp.Cli;

/// <summary>A profile as <c>profile</c> prints it.</summary>
internal sealed class PhaseTable(PhaseProfile profile, Moves moves)
{
    private static readonly Phase[] Phases = Enum.GetValues<Phase>();

    private readonly double seconds = Phases.Sum(phase => profile[phase].Time.TotalSeconds);

    public string ToText()
    {
        var rows = new Rows<Phase>(Phases);
        Column[] columns =
        [
            rows.Text("phase", "Phase", phase => Cell.Of(NameOf(phase))) with { Footer = "total" },
            rows.Number("ms", "Time ms", phase => Cell.Of(profile[phase].Time.TotalMilliseconds, 2)) with { Footer = Numbers.Fixed(1000 * seconds, 2) },
            rows.Number("share", "Share %", phase => Cell.Of(100 * ShareOf(phase), 1)),
            rows.Number("calls", "Calls", phase => Cell.Of(profile[phase].Calls, 0)),
            rows.Number("us", "us/call", phase => Cell.Of(profile[phase].Calls == 0 ? null : profile[phase].Time.TotalMicroseconds / profile[phase].Calls, 2)),
            rows.Number("bytes", "Allocated B", phase => Cell.Of(profile[phase].Bytes, 0)) with { Footer = Numbers.Whole(Phases.Sum(phase => profile[phase].Bytes)) },
        ];
        string[] notes = ["Times are added up over the threads, and leave out their waiting for each other."];
        return TerminalWriter.Write(new Table("phases", "Phases", columns) { Notes = notes }, width: 100);
    }

    /// <summary>Adds the phases to a run's JSON object.</summary>
    public string AddTo(string json)
    {
        JsonNode run = JsonNode.Parse(json)!;
        run["phases"] = new JsonArray([.. Phases.Select(phase => new JsonObject
        {
            ["name"] = NameOf(phase),
            ["seconds"] = profile[phase].Time.TotalSeconds,
            ["share"] = ShareOf(phase),
            ["calls"] = profile[phase].Calls,
            ["allocatedBytes"] = profile[phase].Bytes,
        })]);
        return run.ToJsonString();
    }

    private double ShareOf(Phase phase) => seconds > 0 ? profile[phase].Time.TotalSeconds / seconds : 0;

    private string NameOf(Phase phase) => phase switch
    {
        Phase.Setup => "set-up",
        Phase.ScoreTable => "score table",
        Phase.Swap when (moves & (Moves.Relocate | Moves.Tails)) != 0 => "between routes",
        Phase.ThreeOpt => "3-opt",
        _ => phase.ToString().ToLowerInvariant(),
    };
}
