using OxyPlot;
using OxyPlot.Annotations;

namespace AntMstVrp.Drawing;

/// <summary>The content of a map of single arcs, such as a tree's or those with much pheromone.</summary>
/// <param name="nodes">The positions, the depot first.</param>
/// <param name="arcs">What to draw.</param>
internal sealed class ArcLayer(DataPoint[] nodes, IReadOnlyList<MapArc> arcs) : Annotation
{
    public override void Render(IRenderContext rc)
    {
        var canvas = (Canvas)rc;
        ScreenPoint[] at = Array.ConvertAll(nodes, node => XAxis!.Transform(node.X, node.Y, YAxis));
        double pen = Math.Clamp(PlotModel.PlotArea.Width / Math.Sqrt(nodes.Length) / 14, 0.5, 2.5);
        foreach (MapArc arc in arcs.OrderBy(arc => arc.Strength).ThenBy(arc => arc.Colour % Palette.Count))
        {
            OxyColor ink = OxyColor.Interpolate(OxyColors.White, Palette.Colour(arc.Colour), 0.15 + 0.85 * arc.Strength);
            canvas.Stroke([at[arc.From], at[arc.To]], ink, pen * (0.4 + 0.6 * arc.Strength));
        }
        foreach (ScreenPoint stop in at.Skip(1))
            canvas.Stroke([stop, stop], OxyColors.DimGray, 1.6 * pen);
        canvas.Fill(new OxyRect(at[0].X - 4.5, at[0].Y - 4.5, 9, 9), OxyColors.Black);
    }
}

/// <summary>An arc in one of the palette's colours. A strength from 0 to 1 makes it darker and wider.</summary>
internal readonly record struct MapArc(int From, int To, int Colour, double Strength);
