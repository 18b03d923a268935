using PxFramework.Guards;
using PxFramework.Output;
using PxFramework.Running;

namespace PxFramework.Tests;

public sealed class OutputFolderTests : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("px-test-").FullName;

    [Fact]
    public void If_one_file_cannot_be_replaced_the_earlier_set_stays_and_the_new_one_goes_beside_it()
    {
        string[] names = ["a.txt", "b.txt", "c.txt"];
        Array.ForEach(names, name => File.WriteAllText(Path.Combine(folder, name), "earlier"));
        using var output = new OutputFolder(folder, [], names);
        Array.ForEach(names, name => output.WriteText(name, "new"));
        File.Delete(Path.Combine(folder, "b.txt"));
        Directory.CreateDirectory(Path.Combine(folder, "b.txt"));

        IReadOnlyList<string> written = output.Commit();

        Assert.Equal(["new-a.txt", "new-b.txt", "new-c.txt"], written);
        Assert.Contains("b.txt cannot be replaced", output.Obstacle);
        Assert.Equal(["earlier", "earlier", "new", "new", "new"], Directory.GetFiles(folder).Order().Select(File.ReadAllText));
    }

    [Fact]
    public void A_file_that_fails_keeps_the_earlier_set_whole()
    {
        File.WriteAllText(Path.Combine(folder, "b.txt"), "earlier");
        using var output = new OutputFolder(folder, [], []);
        output.WriteText("a.txt", "new");
        Assert.Throws<OutputException>(() => output.Write("b.txt", _ => throw new IOException("No space left on device")));

        Assert.Equal(["partial-a.txt"], output.Commit());
        Assert.Equal(["b.txt=earlier", "partial-a.txt=new"], Contents(folder));
    }

    [Fact]
    public void A_write_past_the_largest_file_size_is_a_failure_of_the_disk()
    {
        using var file = new SmallFile();
        using var disk = new DiskStream(file);

        IOException failure = Assert.Throws<IOException>(() => disk.WriteByte(1));

        Assert.Same(failure, disk.Failure);
        Assert.Equal("File too large", failure.Message);
    }

    [Fact]
    public void After_a_kill_at_any_rename_the_earlier_set_is_restored()
    {
        string live = Directory.CreateDirectory(Path.Combine(folder, "live")).FullName;
        string[] names = ["a", "b", "c"];
        File.WriteAllText(Path.Combine(live, "a"), "earlier");
        File.WriteAllText(Path.Combine(live, "c"), "earlier");
        Array.ForEach(names, name => File.WriteAllText(Path.Combine(folder, name), "new"));
        List<string> kills = [];

        new FileSwap(live).Replace([.. names.Select(name => (Path.Combine(folder, name), name))], _ =>
        {
            kills.Add(Directory.CreateDirectory(Path.Combine(folder, $"kill{kills.Count}")).FullName);
            foreach (FileInfo file in new DirectoryInfo(live).GetFiles())
            {
                File.WriteAllText(Path.Combine(kills[^1], file.Name), file.Length == 0 ? "" : File.ReadAllText(file.FullName));
            }
        });
        kills.ForEach(killed => new FileSwap(killed).Restore());

        Assert.Equal(6, kills.Count);
        Assert.All(kills, killed => Assert.Equal(["a=earlier", "c=earlier"], Contents(killed)));
        Assert.Equal(["a=new", "b=new", "c=new"], Contents(live));
    }

    [Fact]
    public void A_kill_after_the_last_rename_leaves_the_new_set()
    {
        File.WriteAllText(Path.Combine(folder, "a"), "new");
        File.WriteAllText(Path.Combine(folder, "b"), "new");
        File.WriteAllText(Path.Combine(folder, ".px-earlier-b"), "earlier");

        new FileSwap(folder).Restore();

        Assert.Equal(["a=new", "b=new"], Contents(folder));
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);

    private static IEnumerable<string> Contents(string path) => Directory.GetFiles(path).Order(StringComparer.Ordinal)
        .Select(file => $"{Path.GetFileName(file)}={File.ReadAllText(file)}");

    private sealed class SmallFile : MemoryStream
    {
        public override void WriteByte(byte value) => throw new ArgumentOutOfRangeException(nameof(value));
    }
}
