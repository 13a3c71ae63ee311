using System.Buffers.Binary;
using System.Text;
using FontStashSharp.Interfaces;
using FontStashSharp.Rasterizers.StbTrueTypeSharp;

namespace AntMstVrp.Drawing;

/// <summary>
/// Inter Regular, the TrueType font that pictures are drawn with, and the parts of it that a PDF file carries.
/// </summary>
internal sealed class EmbeddedFont : IDisposable
{
    private static readonly Lazy<byte[]> Bytes = new(Load);

    private readonly byte[] file = Bytes.Value;

    public IFontSource Source { get; } = new StbTrueTypeSharpLoader(default).Load(Bytes.Value);

    /// <summary>A box stands for a letter that the font lacks.</summary>
    public int GlyphOf(Rune letter) => Source.GetGlyphId(letter.Value) ?? Source.GetGlyphId('□') ?? 0;

    /// <summary>The glyph's width, in ems.</summary>
    public double Advance(int glyph)
    {
        int last = Short(Table("hhea"), 34) - 1;
        return (double)Short(Table("hmtx"), 4 * Math.Min(glyph, last)) / Short(Table("head"), 18);
    }

    /// <summary>A font file with the outlines of only these glyphs. All keep their numbers.</summary>
    public byte[] Subset(IEnumerable<int> glyphs)
    {
        HashSet<int> kept = [0, .. glyphs.SelectMany(WithParts)];
        int count = Short(Table("maxp"), 4);
        byte[] offsets = new byte[4 * (count + 1)];
        using var outlines = new MemoryStream();
        for (int glyph = 0; glyph < count; glyph++)
        {
            outlines.Write(kept.Contains(glyph) ? Outline(glyph) : []);
            BinaryPrimitives.WriteInt32BigEndian(offsets.AsSpan(4 * (glyph + 1)), (int)outlines.Length);
        }
        string[] unchanged = ["head", "hhea", "hmtx", "maxp", "prep"];
        return FileOf(new(unchanged.ToDictionary(tag => tag, tag => Table(tag).ToArray()), StringComparer.Ordinal)
        {
            ["glyf"] = outlines.ToArray(),
            ["loca"] = offsets,
        });
    }

    public void Dispose() => Source.Dispose();

    private static byte[] Load()
    {
        using Stream stream = typeof(EmbeddedFont).Assembly.GetManifestResourceStream("Inter-Regular.ttf")!;
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    private static int Short(ReadOnlySpan<byte> bytes, int at) => BinaryPrimitives.ReadUInt16BigEndian(bytes[at..]);

    private static int Long(ReadOnlySpan<byte> bytes, int at) => BinaryPrimitives.ReadInt32BigEndian(bytes[at..]);

    /// <summary>A header, a directory with each table's tag, checksum, place and length, and the tables.</summary>
    private static byte[] FileOf(SortedDictionary<string, byte[]> tables)
    {
        int count = tables.Count, power = int.Log2(count);
        List<int> words = [0x10000, count << 16 | 16 << power, power << 16 | 16 * (count - (1 << power))];
        List<byte> body = [];
        foreach ((string tag, byte[] bytes) in tables)
        {
            byte[] padded = [.. bytes, .. new byte[-bytes.Length & 3]];
            int checksum = padded.Chunk(4).Aggregate(0, (sum, word) => unchecked(sum + Long(word, 0)));
            words.AddRange([Long(Encoding.ASCII.GetBytes(tag), 0), checksum, 12 + 16 * count + body.Count, bytes.Length]);
            body.AddRange(padded);
        }
        byte[] header = new byte[4 * words.Count];
        foreach ((int index, int word) in words.Index())
            BinaryPrimitives.WriteInt32BigEndian(header.AsSpan(4 * index), word);
        return [.. header, .. body];
    }

    private ReadOnlySpan<byte> Table(string tag)
    {
        int entry = 12;
        while (!Ascii.Equals(file.AsSpan(entry, 4), tag))
            entry += 16;
        return file.AsSpan(Long(file, entry + 8), Long(file, entry + 12));
    }

    // This font has its offsets in the long form.
    private ReadOnlySpan<byte> Outline(int glyph) =>
        Table("glyf")[Long(Table("loca"), 4 * glyph)..Long(Table("loca"), 4 * glyph + 4)];

    /// <summary>The glyph and those that it is made of, as é is of e and an accent.</summary>
    private List<int> WithParts(int glyph)
    {
        const int WideOffsets = 1, OneScale = 8, More = 32, TwoScales = 64, Matrix = 128;
        List<int> all = [glyph];
        ReadOnlySpan<byte> outline = Outline(glyph);
        bool isComposite = outline is [>= 0x80, ..];
        for (int at = 10, flags = isComposite ? More : 0; (flags & More) != 0;)
        {
            flags = Short(outline, at);
            all.AddRange(WithParts(Short(outline, at + 2)));
            at += (flags & WideOffsets) != 0 ? 8 : 6;
            at += (flags & OneScale) != 0 ? 2 : (flags & TwoScales) != 0 ? 4 : (flags & Matrix) != 0 ? 8 : 0;
        }
        return all;
    }
}
