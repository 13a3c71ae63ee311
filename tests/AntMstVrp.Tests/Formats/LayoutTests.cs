using System.Globalization;
using System.Text;
using AntMstVrp.Formats;
using static AntMstVrp.Tests.Formats.Samples;

namespace AntMstVrp.Tests.Formats;

public class LayoutTests
{
    private static readonly string[] Layouts = [Clean, Case("depot-last.vrp"), Case("rows-unordered.vrp"), Dialect, OrLibrary, Taillard, Stops];

    [Fact]
    public void Every_layout_gives_the_same_data_however_it_is_typed()
    {
        Func<string, string>[] habits =
        [
            text => text,
            text => text.Replace("\n", "\r\n"),
            text => text.Replace('\n', '\r'),
            text => text.Replace("\n", "  \n\n \t"),
            text => text.Replace(" ", " \t\u00A0"),
            text => text.Replace('-', '\u2212'),
            text => text.ToLowerInvariant(),
            text => text.ToUpperInvariant(),
            text => text.TrimEnd(),
            text => "Deliveries, week 12\n\n# by the planner\n" + text,
            text => text + "\u001A",
        ];
        foreach (string layout in Layouts)
            Assert.All(habits, habit => AssertSame(Expected, InstanceFile.Parse(habit(layout), Capacity9)));
    }

    [Theory]
    [InlineData(65001, true)]
    [InlineData(65001, false)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1201, false)]
    [InlineData(12000, true)]
    [InlineData(1252, false)]
    public void Names_survive_every_encoding(int codePage, bool marked)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] bytes = encoding.GetBytes((marked ? "\uFEFF" : "") + Stops.Edit("A,", "Café €,"));
        List<string> warnings = [];
        Instance instance = InstanceFile.Read(new MemoryStream(bytes), "stops", Capacity9 with { OnWarning = warnings.Add });
        AssertSame(Expected, instance);
        Assert.Equal("Café €", instance.NodeNames[1]);
        Assert.Equal(codePage == 1252, warnings.Exists(warning => warning.Contains("--encoding")));
    }

    [Fact]
    public void A_stray_byte_does_not_spoil_the_other_names()
    {
        using var stream = new MemoryStream([.. "name,x,y,demand\nDépôt,0,0,0\nA"u8, 0xE9, .. ",1,1,1\n"u8]);
        Assert.Equal<string>(["Dépôt", "A\uFFFD"], InstanceFile.Read(stream, "stops", Capacity9).NodeNames);
    }

    [Fact]
    public void A_named_code_page_is_used()
    {
        Encoding cyrillic = CodePagesEncodingProvider.Instance.GetEncoding(1251);
        using var stream = new MemoryStream(cyrillic.GetBytes(Stops.Edit("A,", "Школа,")));
        Assert.Equal("Школа", InstanceFile.Read(stream, "stops", Capacity9 with { Encoding = cyrillic }).NodeNames[1]);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    [InlineData("ar-SA")]
    public void The_locale_changes_nothing(string locale)
    {
        using var folder = new TempFolder();
        string text = Case("small-scale.vrp").ToLowerInvariant();
        string Rewrite()
        {
            Instance instance = InstanceFile.Parse(text);
            var solution = new Solution([[1, 2], [3, 4], [5]]);
            InstanceFile.Write(folder["a.vrp"], instance);
            RoutesFile.Write(folder["a.csv"], instance, solution);
            SolutionFile.Write(folder["a.sol"], solution, 1234.5);
            return string.Concat(Directory.GetFiles(folder.Root).Order(StringComparer.Ordinal).Select(File.ReadAllText));
        }

        CultureInfo before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            string expected = Rewrite();
            CultureInfo.CurrentCulture = new CultureInfo(locale);
            Assert.Equal(expected, Rewrite());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("0 0\n 10 0 3\n", "0 0\n", "promises 5 customers, but the file ends after 4")]
    [InlineData("4 -13 6\n", "4 -13 6\n1 1 1\n", "more rows follow")]
    [InlineData("12 7 4", "12 7", "expected 3 numbers")]
    [InlineData(" 5 9 999999 0\n 0 0\n", "1 4 50 2\n0 80\n0 80\n1 37 52 0 7 1 2 1 2\n", "periodic visits")]
    public void Faulty_OR_Library_files_are_refused(string old, string replacement, string cause) => AssertRefused(OrLibrary.Edit(old, replacement), cause);

    [Theory]
    [InlineData("3 -6 9 5\n", "", "customer 3 of 5 is missing")]
    [InlineData("3 -6 9 5\n", "2 -6 9 5\n", "customer 2 is repeated")]
    [InlineData("5 1.5", "4 1.5", "more rows follow")]
    public void Faulty_Taillard_files_are_refused(string old, string replacement, string cause) => AssertRefused(Taillard.Edit(old, replacement), cause);

    [Fact]
    public void The_OR_Library_header_gives_the_duration_limit()
    {
        Instance instance = InstanceFile.Parse(OrLibrary.Edit("999999 0", "200 10"));
        Assert.Equal((200, 10), (instance.MaxDuration, instance.ServiceTime));
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("ab\0cd", "not a text file")]
    [InlineData("Route #1: 1 2\nCost 5\n", "a solution, not an instance")]
    [InlineData("{\"stops\": []}", "it is JSON")]
    public void Other_files_are_named_for_what_they_are(string text, string cause) => AssertRefused(text, cause);

    [Theory]
    [InlineData("2000000000", "above the limit of 20,000,00")]
    [InlineData("20000000", "")]
    public void A_claimed_size_is_never_allocated(string claim, string cause)
    {
        string[] texts =
        [
            Clean.Edit("DIMENSION : 6", $"DIMENSION : {claim}"), Case("one-way-streets.vrp").Edit("DIMENSION : 6", $"DIMENSION : {claim}"),
            OrLibrary.Edit(" 5 9", $"{claim} 9"), Taillard.Edit("5 1.5", $"{claim} 1.5"),
        ];
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.All(texts, text => AssertRefused(text, cause));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 2_000_000);
    }

    [Fact]
    public void A_file_above_the_size_limit_is_refused_unread() =>
        Assert.Contains("larger than the limit", Assert.Throws<VrpFormatException>(() => InstanceFile.Read(new HugeStream(), "huge")).Message);

    private sealed class HugeStream : MemoryStream
    {
        public override long Length => TextFile.MaxBytes + 1L;
    }
}
