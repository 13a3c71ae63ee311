using AntMstVrp.Formats;

namespace AntMstVrp.Tests.Formats;

public class OutputTests
{
    [Fact]
    public void A_failed_write_leaves_the_old_file_and_nothing_else()
    {
        using var folder = new TempFolder();
        string path = folder.Write("best.sol", "old");
        var error = Assert.Throws<IOException>(() => AtomicFile.Write(path, stream =>
        {
            stream.Write("half"u8);
            throw new IOException("the disk is full");
        }));
        Assert.Equal($"cannot write {path}: the disk is full", error.Message);
        Assert.Equal("old", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(folder.Root));
    }

    [Fact]
    public void Checking_a_path_changes_nothing()
    {
        using var folder = new TempFolder();
        string path = folder.Write("old.sol", "old");
        AtomicFile.EnsureWritable(path);
        AtomicFile.EnsureWritable(folder["new.sol"]);
        Assert.Equal([path], Directory.GetFiles(folder.Root));
        Assert.Equal("old", File.ReadAllText(path));
        Assert.All([folder.Root, folder["missing/a.sol"], folder["old.sol/a.sol"], folder[new string('a', 300)], ""],
            bad => Assert.Throws<IOException>(() => AtomicFile.EnsureWritable(bad)));
    }

    [Fact]
    public void A_link_is_followed_and_permissions_are_kept()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("Links need privileges on Windows.");
            return;
        }
        using var folder = new TempFolder();
        string target = folder.Write("target", "old");
        File.SetUnixFileMode(target, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        File.CreateSymbolicLink(folder["link"], target);
        AtomicFile.WriteAllText(folder["link"], "new");
        Assert.Equal("new", File.ReadAllText(target));
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(target));
    }

    [Theory]
    [InlineData(93.59391, "93.5939")]
    [InlineData(0.000935939123, "0.000935939")]
    [InlineData(102063181, "102063181")]
    [InlineData(0, "0")]
    public void A_cost_keeps_its_digits_at_any_scale(double cost, string text) => Assert.Equal(text, SafeText.Cost(cost));

    [Fact]
    public void Text_for_a_terminal_has_no_control_characters() =>
        Assert.Equal("\uFFFD[31mé \uFFFD", SafeText.Terminal("\u001B[31mé\n\u009B\u202E"));
}
