using AntMstVrp.Experiments.External;

namespace AntMstVrp.Cli.Tests.Studies;

/// <summary>Figures as PDF, read by Poppler.</summary>
public sealed class PdfTests : IDisposable
{
    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Fact]
    public void A_map_has_its_text_its_font_and_the_look_of_the_png()
    {
        string instance = temp.Write(
            "m.vrp", File.ReadAllText(ToolRun.Case("studies/mine30.vrp")).Replace("NAME : ", "NAME : Köln(é)\\Київ"));
        foreach (string picture in new[] { "m.pdf", "m.png" })
            Study.Succeed("solve", instance, "--algorithm", "savings", "--plot", temp[picture]);
        Assert.Contains("Köln(é)\\Київ", Poppler("pdftotext", "m.pdf", "-"));
        Assert.Matches(@"Inter-Regular +CID TrueType +Identity-H +yes +yes +yes", Poppler("pdffonts", "m.pdf"));

        // Both at two pixels to a unit, compared in squares of 24 pixels, as letters need not fall on the same ones.
        Poppler("pdftoppm", "-r", "192", "-png", "-singlefile", "m.pdf", "drawn");
        (double[] expected, double[] drawn) = (InkIn(temp["m.png"]), InkIn(temp["drawn.png"]));
        Assert.InRange(expected.Zip(drawn, (one, other) => Math.Abs(one - other)).Sum() / expected.Sum(), 0, 0.2);
    }

    [Fact]
    public void A_study_keeps_its_pdf_files_up_to_date_and_spares_the_users_own()
    {
        Study.Succeed([.. Study.Small, "--pdf", "--output", temp["a"]]);
        temp.Write("a/charts/mine.pdf", "%PDF-1.4\n");
        string[] before = Names("*.pdf");
        Study.Succeed("compare", "--instances", "uniform-100", "--runs", "3", "--iterations", "3", "--output", temp["a"]);
        Assert.Equal(Names("*.svg").Append("mine").Order(), Names("*.pdf"));
        Assert.NotEqual(before, Names("*.pdf"));

        string[] Names(string pattern) =>
            [.. Directory.GetFiles(temp["a/charts"], pattern).Select(Path.GetFileNameWithoutExtension).Order()];
    }

    private static double[] InkIn(string path)
    {
        var png = BigGustave.Png.Open(path);
        return
        [
            .. from y in Enumerable.Range(0, png.Height)
               from x in Enumerable.Range(0, png.Width)
               group 255.0 - png.GetPixel(x, y).G by (x / 24, y / 24) into square
               select square.Sum(),
        ];
    }

    private string Poppler(params string[] words)
    {
        Assert.SkipWhen(new ExternalCommand(words[0]).FindProgram() is null, "Poppler's tools are not on the PATH.");
        (int code, string output, string errors) = Study.Execute(temp.Root, words);
        Assert.Equal((0, ""), (code, errors));
        return output;
    }
}
