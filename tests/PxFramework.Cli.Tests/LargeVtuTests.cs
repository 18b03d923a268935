namespace PxFramework.Cli.Tests;

/// <summary>u = 3x − 4y on 105,800 triangles, which is enough for the compressed encoding.</summary>
public sealed class LargeVtuTests : IDisposable
{
    private readonly Scratch scratch = new();

    [SkippableTheory]
    [InlineData("1", 4)]
    [InlineData("1e-60", 8)]
    public void An_independent_reader_finds_u_exact_and_the_flux_in_as_many_bytes_as_its_range_needs(string a, int bytes)
    {
        Repository.Require(File.Exists("/usr/bin/python3")
            && Command.Run("/usr/bin/python3", "-c", "import meshio").ExitCode == 0, "python3-meshio is not installed.");
        Solve("o", "--set", $"problem.a={a}", "--set", "output=[vtu, csv]");

        Command read = Command.Run("/usr/bin/python3", "-c", """
            import json, sys, meshio, numpy as np
            m = meshio.read(sys.argv[1] + "/solution.vtu")
            table = np.loadtxt(sys.argv[1] + "/solution.csv", delimiter=",", skiprows=1)
            flux, sides = m.cell_data["flux"][0], np.diff(m.points[m.cells_dict["triangle"]], axis=1)
            print(json.dumps({
                "changed": int((np.c_[m.points[:, :2], m.point_data["u"]] != table).sum()),
                "area": np.cross(sides[:, 0], sides[:, 1])[:, 2].sum() / 2,
                "gradient": np.abs(m.cell_data["gradient"][0] - [3, -4, 0]).max(),
                "flux": np.abs(flux.astype(float) / float(sys.argv[2]) - [3, -4, 0]).max(),
                "bytes": flux.itemsize}))
            """, scratch["o"], a).Expect(0);

        Assert.Equal(0, read["changed"]);
        Assert.Equal(8, read["area"], 1e-9);
        Assert.InRange(read["gradient"], 0, 1e-5);
        Assert.InRange(read["flux"], 0, 1e-5);
        Assert.Equal(bytes, read["bytes"]);
    }

    [Fact]
    public void The_file_is_the_same_on_any_number_of_threads_and_serves_as_a_mesh()
    {
        Solve("one", "--threads", "1");
        Solve("three", "--threads", "3");

        Assert.Equal(File.ReadAllBytes(scratch["one/solution.vtu"]), File.ReadAllBytes(scratch["three/solution.vtu"]));
        string config = scratch.Write("again.json", """
            { "mesh": { "type": "file", "path": "one/solution.vtu" }, "problem": { "p": 2, "f": 0, "g": "3 * x - 4 * y" } }
            """);
        Near.Relative(10, Px.Solve(config).Expect(0)["max"], 1e-12);
    }

    public void Dispose() => scratch.Dispose();

    private void Solve(string folder, params string[] arguments) => Px.Run([
        "solve", .. Px.Small, "--set", "mesh.cells=230", "--set", """problem={ "p": 2, "f": 0, "g": "3 * x - 4 * y" }""",
        "--set", "output=vtu", .. arguments, "--out", scratch[folder]]).Expect(0);
}
