using System.Globalization;
using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>
/// Holds a matrix against the great-circle distances between its stops, which show what unit it can be in.
/// </summary>
internal sealed class StraightLines
{
    // A road is no shorter than the straight line, but for rounding, and is seldom many times as long.
    private const double LeastDetour = 0.9, MostDetour = 8;

    // In km/h.
    private const double SlowestSpeed = 3, FastestSpeed = 300;

    private readonly RoadMatrix matrix;

    /// <summary>
    /// The usual entry for each kilometre of straight line; null where the stops are not on the globe.
    /// </summary>
    private readonly double? ratio;

    public StraightLines(RoadMatrix matrix, InstanceDraft draft)
    {
        const int MostSampled = 500;
        this.matrix = matrix;
        int nodes = draft.IsOnGlobe ? draft.Coordinates.Length : 0;
        double Ratio(int from, int to) =>
            matrix.Values[from * nodes + to] / Geometry.Distance(Metric.GreatCircle, draft.Coordinates[from],
                draft.Coordinates[to]);
        double[] ratios =
        [
            .. Enumerable.Range(0, Math.Min(nodes, MostSampled))
                .SelectMany(node => new[] { Ratio(0, node), Ratio(node, (node + 1) % nodes) })
                .Where(double.IsNormal).Order(),
        ];
        ratio = ratios.Length > 0 ? ratios[ratios.Length / 2] : null;
    }

    /// <summary>Such as "its entries are about 1,200 times the straight lines in km".</summary>
    public string Finding =>
        $"its entries are about {ratio?.ToString(ratio < 10 ? "0.####" : "#,0", CultureInfo.InvariantCulture)} times "
            + "the straight lines in km";

    /// <summary>Whether the entries can be distances in a unit.</summary>
    public bool Allow(Unit unit) =>
        ratio is not { } known || unit.Convert(known, Unit.Kilometres) is >= LeastDetour and <= MostDetour;

    /// <summary>The unit of a matrix of distances: its own, unless that was only assumed and cannot be right.</summary>
    public Unit? UnitOfDistances()
    {
        Unit? unit = matrix.Unit;
        if (matrix.HoldsTimes || Allow(unit ?? Unit.Kilometres))
            return unit;
        Unit? likely = Array.Find([Unit.Metres, Unit.Kilometres, Unit.Miles], Allow);
        if (likely is not null && likely != Unit.Miles && (unit is null || matrix.UnitIsAssumed))
        {
            matrix.Source.Warn(
                $"{Finding}, so they are taken to be in {likely.Name}; --units distance=UNIT says otherwise");
            return likely;
        }
        string advice = likely is null
            ? "is it for these stops?"
            : $"if they are in {likely.Name}, add --units distance={likely.Name}";
        matrix.Source.Warn($"{Finding}, which does not suit roads in {(unit ?? Unit.Kilometres).Name}; {advice}");
        return unit;
    }

    /// <summary>Warns of a matrix of minutes that means a speed which no vehicle has.</summary>
    public void WarnOfOddSpeed()
    {
        double? speed = Clock.Hour / ratio;
        (string meant, string unit) = speed < SlowestSpeed ? ("seconds", "s") : ("hours", "h");
        if (speed is < SlowestSpeed or > FastestSpeed)
            matrix.Source.Warn(Invariant(
                $"as minutes, its times mean {speed:#,0.#} km/h; if they are {meant}, add --units duration={unit}"));
    }
}
