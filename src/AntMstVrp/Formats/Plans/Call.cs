using System.Collections.Immutable;

namespace AntMstVrp.Formats;

/// <summary>A line of a driver's sheet: the start at a depot, a stop, or the end at a depot.</summary>
/// <param name="Order">The place on the route, from 0 for the start.</param>
/// <param name="Node">The node.</param>
/// <param name="Arrival">When the vehicle gets there.</param>
/// <param name="Start">When service starts.</param>
/// <param name="Departure">When it leaves.</param>
/// <param name="Leg">The distance from the call before.</param>
/// <param name="Distance">The distance so far.</param>
/// <param name="Load">What is on board as it leaves.</param>
internal sealed record Call(
    int Order, int Node, double Arrival, double Start, double Departure, double Leg, double Distance, ImmutableArray<double> Load);
