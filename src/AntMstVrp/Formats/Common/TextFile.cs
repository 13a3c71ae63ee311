using System.Text;
using System.Text.Unicode;

namespace AntMstVrp.Formats;

/// <summary>The one place where input is decoded. Its text has line feeds only.</summary>
internal sealed class TextFile : Source
{
    public const int MaxBytes = 1_000_000_000;
    public const int MaxLineLength = 200_000_000;

    public TextFile(string name, string text, ReadOptions options)
        : base(name, options)
    {
        // Tools leave byte-order marks where files were joined, and DOS a Ctrl+Z or padding at the end.
        Text = text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n')
            .Replace("\uFEFF", "", StringComparison.Ordinal).Replace("\u200B", "", StringComparison.Ordinal).TrimEnd('\u001A', '\0');
        if (Text.Contains('\0', StringComparison.Ordinal))
            throw Error(null, "it is not a text file");
        if (string.IsNullOrWhiteSpace(Text))
            throw Error(null, "the file is empty");
    }

    public string Text { get; }

    /// <summary>Whether the bytes were no Unicode, so that letters beyond ASCII are a guess.</summary>
    public bool EncodingIsGuessed { get; private init; }

    public LineCursor Lines => new(this);

    public static TextFile Load(string path, ReadOptions options) => Decode(InputBytes.Of(path), InputBytes.NameOf(path), options);

    public static TextFile Load(Stream stream, string name, ReadOptions options) => Decode(InputBytes.Of(stream, name), name, options);

    public static TextFile Decode(ReadOnlySpan<byte> bytes, string name, ReadOptions options)
    {
        if (Container(bytes) is { } advice)
            throw new VrpFormatException(name, null, advice);
        Encoding? encoding = Marked(bytes) ?? options.Encoding ?? Unmarked(bytes);
        string text = encoding?.GetString(bytes) ?? Guess(bytes);
        return new TextFile(name, text, options) { EncodingIsGuessed = encoding is null };
    }

    // Text in a code page is seldom valid UTF-8 by chance, so mostly valid text is UTF-8 with a few stray bytes.
    private static string Guess(ReadOnlySpan<byte> bytes)
    {
        string text = Encoding.UTF8.GetString(bytes);
        int stray = text.AsSpan().Count('\uFFFD');
        bool isMostlyUtf8 = text.Count(c => !char.IsAscii(c)) >= 2 * stray;
        return isMostlyUtf8 ? text : CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytes);
    }

    private static string? Container(ReadOnlySpan<byte> bytes) => bytes switch
    {
        _ when InputBytes.IsWorkbook(bytes) => "it is a workbook or a zip archive; save the sheet as CSV, or unpack it",
        [0x1F, 0x8B, ..] => "it is compressed with gzip; unpack it first",
        _ => null,
    };

    private static Encoding? Marked(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        _ => null,
    };

    // Our layouts are mostly digits, so UTF-16 shows as a zero in every other byte.
    private static Encoding? Unmarked(ReadOnlySpan<byte> bytes)
    {
        int pairs = Math.Min(bytes.Length, 4096) / 2, little = 0, big = 0;
        for (int pair = 0; pair < pairs; pair++)
        {
            little += bytes[2 * pair] != 0 && bytes[2 * pair + 1] == 0 ? 1 : 0;
            big += bytes[2 * pair] == 0 && bytes[2 * pair + 1] != 0 ? 1 : 0;
        }
        return 3 * little > pairs ? Encoding.Unicode
            : 3 * big > pairs ? Encoding.BigEndianUnicode
            : Utf8.IsValid(bytes) ? Encoding.UTF8
            : null;
    }
}
