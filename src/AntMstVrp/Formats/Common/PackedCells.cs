using System.Text;

namespace AntMstVrp.Formats;

/// <summary>A row's cells as UTF-8, in about a quarter of the memory that a string for each would take.</summary>
internal sealed class PackedCells
{
    private readonly byte[] text;
    private readonly ushort[] ends;

    private PackedCells(string[] cells, int length)
    {
        text = new byte[length];
        ends = new ushort[cells.Length];
        for (int column = 0, at = 0; column < cells.Length; column++)
            ends[column] = (ushort)(at += Encoding.UTF8.GetBytes(cells[column], text.AsSpan(at)));
    }

    public int Count => ends.Length;

    public string this[int column] =>
        Encoding.UTF8.GetString(text.AsSpan((column == 0 ? 0 : ends[column - 1])..ends[column]));

    /// <summary>Null for a row that is too long.</summary>
    public static PackedCells? Of(string[] cells)
    {
        long length = cells.Sum(cell => (long)Encoding.UTF8.GetByteCount(cell));
        return length <= ushort.MaxValue ? new(cells, (int)length) : null;
    }

    public string[] ToArray() => [.. Enumerable.Range(0, Count).Select(column => this[column])];
}
