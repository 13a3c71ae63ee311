using AntMstVrp.Drawing;

namespace AntMstVrp.Experiments.Charts;

/// <summary>A figure of a report, whose description is its caption.</summary>
/// <param name="Name">What its file is called, before that is made safe and unique.</param>
/// <param name="Figure">The plot.</param>
internal sealed record Chart(string Name, Figure Figure);
