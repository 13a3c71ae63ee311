using System.CommandLine;
using AntMstVrp.Experiments.Data;
using AntMstVrp.Problem;

namespace AntMstVrp.Cli;

/// <summary>The options of <c>generate</c> that add rules.</summary>
internal sealed class FamilyFlags
{
    private readonly Option<bool> windows = Flags.Switch("--windows", "Give each customer a time window and a service time");
    private readonly Option<long?> depots = Flags.Whole("--depots", "Number of depots [default: 1]", max: Family.MostDepots);
    private readonly Option<long?> types = Flags.Whole(
        "--vehicle-types", "Sizes of vehicle at each depot [default: 1]", max: Family.MostVehicleTypes);

    private readonly Option<bool> restricted = Flags.Switch("--restricted", "Close some customers to the larger vehicles");
    private readonly Option<bool> open = Flags.Switch("--open", "End each route at its last customer");
    private readonly Option<bool> prizes = Flags.Switch("--prizes", "Make half of the customers optional, with a prize");
    private readonly Option<bool> pickups = Flags.Switch("--pickups", "Give half of the customers goods to send to the depot");
    private readonly Option<long?> capacities = Flags.Whole(
        "--capacities", "Capacities that hold at once [default: 1]", max: Family.MostCapacities);

    private readonly (Features Rule, Option<bool> Flag)[] further =
        [.. Family.FurtherRules.Select(rule => (rule.Rule, Flags.Switch($"--{rule.Flag}", rule.Help)))];

    private readonly UncertaintyFlags uncertainty = new();

    public void AddTo(Command command)
    {
        command.AddAll(windows, depots, types, restricted, open, prizes, pickups, capacities);
        command.AddAll([.. further.Select(rule => rule.Flag)]);
        uncertainty.AddTo(command);
    }

    public Family Read(ParseResult parsed) => new()
    {
        HasWindows = parsed.GetValue(windows),
        Depots = (int?)parsed.GetValue(depots) ?? 1,
        VehicleTypes = (int?)parsed.GetValue(types) ?? 1,
        IsRestricted = parsed.GetValue(restricted),
        IsOpen = parsed.GetValue(open),
        HasPrizes = parsed.GetValue(prizes),
        HasPickups = parsed.GetValue(pickups),
        Capacities = (int?)parsed.GetValue(capacities) ?? 1,
        Further = further.Where(rule => parsed.GetValue(rule.Flag))
            .Aggregate(Features.None, (all, rule) => all | rule.Rule),
        Uncertainty = uncertainty.Read(parsed),
    };
}
