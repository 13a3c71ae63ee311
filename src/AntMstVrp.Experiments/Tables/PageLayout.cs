namespace AntMstVrp.Experiments.Tables;

/// <summary>A column and the width that it takes, in its writer's unit.</summary>
internal sealed class Strip(Column column, int width)
{
    public Column Column => column;

    public int Width { get; set; } = width;

    /// <summary>The width that it needs with no cell wrapped.</summary>
    public int FullWidth { get; } = width;
}

/// <summary>
/// Fits a table to a page. Its longest text is wrapped, and then it is continued below: a number is never cut.
/// </summary>
/// <param name="Width">The room on a line.</param>
/// <param name="Gutter">The space between two columns.</param>
/// <param name="NarrowestText">Text is not wrapped to less.</param>
internal sealed record PageLayout(int Width, int Gutter, int NarrowestText)
{
    public int WidthOf(List<Strip> block) => block.Sum(strip => strip.Width + Gutter) - Gutter;

    /// <summary>Groups the strips into the fewest blocks that fit, and wraps text no more than that takes.</summary>
    public List<List<Strip>> Blocks(List<Strip> strips)
    {
        int fewest = Blocks(strips, NarrowestText).Count;
        for (int widestText = Width; widestText > NarrowestText; widestText--)
        {
            List<List<Strip>> blocks = Blocks(strips, widestText);
            if (blocks.Count <= fewest && blocks.TrueForAll(block => WidthOf(block) <= Width))
                return blocks;
        }
        return Blocks(strips, NarrowestText);
    }

    /// <summary>Each block is led by the text columns that name the rows.</summary>
    private List<List<Strip>> Blocks(List<Strip> strips, int widestText)
    {
        foreach (Strip strip in strips)
            strip.Width = strip.Column.IsText ? Math.Min(strip.FullWidth, widestText) : strip.FullWidth;
        List<Strip> lead = [.. strips.TakeWhile(strip => strip.Column.IsText)];
        List<List<Strip>> blocks = [[.. lead]];
        foreach (Strip strip in strips.Skip(lead.Count))
        {
            if (blocks[^1].Count > lead.Count && WidthOf([.. blocks[^1], strip]) > Width)
                blocks.Add([.. lead]);
            blocks[^1].Add(strip);
        }
        return blocks;
    }
}
