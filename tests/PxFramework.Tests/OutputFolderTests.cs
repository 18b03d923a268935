using PxFramework.Output;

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

    public void Dispose() => Directory.Delete(folder, recursive: true);
}
