using System.Globalization;
using SkiaSharp;

namespace PxFramework.Cli.Tests;

public sealed class WriterTests : IDisposable
{
    private const string Plate = "tests/PxFramework.Plugins.Tests/Meshers/Fixtures/text41.msh";

    private static readonly string[] Plane = [.. Px.Small, "--set", """problem={ "p": 3, "f": 0, "a": 2, "g": "3 * x - 4 * y", "exact": "3 * x - 4 * y - 0.5" }"""];

    private readonly Scratch scratch = new();

    [Fact]
    public void The_default_writers_write_all_six_files_and_nothing_else()
    {
        Solve(Px.Small).Expect(0);

        Assert.Equal(["history.csv", "report.html", "solution.csv", "solution.png", "solution.vtu", "summary.json"], Files());
    }

    [Fact]
    public void Writers_that_run_side_by_side_are_reported_in_their_listed_order() =>
        Solve([.. Px.Small, "--threads", "4", "--set", "output=[png, html, csv, vtu]"])
            .Expect(0, "wrote summary.json, solution.png, report.html, solution.csv, history.csv, solution.vtu to");

    [Fact]
    public void An_outside_writer_runs_after_those_listed_before_it()
    {
        using var plugins = new Scratch();
        Dlls.Plugin(plugins["Count.dll"], "IOutputWriter", "count", $$"""
            public void Write(OutputContext c) => c.Run.Warn("staged " + System.IO.Directory.GetFiles(@"{{scratch.Folder}}").Length);
            """);

        Solve([.. Px.Small, "--threads", "4", "--plugins", plugins.Folder, "--set", "output=[png, count, csv]"])
            .Expect(0, "staged 2");
    }

    [SkippableFact]
    public void An_independent_reader_finds_every_field_in_the_VTU_file()
    {
        Repository.Require(File.Exists("/usr/bin/python3")
            && Command.Run("/usr/bin/python3", "-c", "import meshio").ExitCode == 0, "python3-meshio is not installed.");
        string[] mesh = ["--set", $$"""mesh={ "type": "file", "path": "{{Plate}}", "refine": 5 }""", "--set", "output=vtu"];
        Command.Finish(Px.Start(null, ["solve", .. Plane, .. mesh, "--out", scratch.Folder], ("LC_ALL", "de_DE.UTF-8"))).Expect(0);

        Command read = Command.Run("/usr/bin/python3", "-c", """
            import json, sys, meshio, numpy as np
            m = meshio.read(sys.argv[1]); cell = {name: blocks[0] for name, blocks in m.cell_data.items()}; x, y, _ = m.points.T
            worst = lambda difference: float(np.abs(difference).max())
            print(json.dumps({"u": worst(m.point_data["u"] - 3 * x + 4 * y), "error": worst(m.point_data["error"] - 0.5), "p": worst(cell["p"] - 3),
                "gradient": worst(cell["gradient"] - [3, -4, 0]), "flux": worst(cell["flux"] / 10 - [3, -4, 0]),
                "region": worst(cell["region"] - 1 - (x[m.cells_dict["triangle"]].mean(axis=1) > 1)), "bits": m.point_data["u"].itemsize - 8}))
            """, scratch["solution.vtu"]).Expect(0);

        Assert.All(read.Json.EnumerateObject(), difference => Assert.InRange(difference.Value.GetDouble(), 0, 1e-5));
    }

    [Fact]
    public void Probes_give_u_its_gradient_and_the_flux_and_leave_outside_points_empty()
    {
        Solve([.. Plane, "--set", """output={ "type": "probes", "points": [[9, 0]], "line": { "from": [-2, 1], "to": [1, 0], "count": 3 } }"""]).Expect(0, "1 of the points lie outside");

        string[] rows = File.ReadAllLines(scratch["probes.csv"]);
        Assert.Equal(["x,y,u,dudx,dudy,fluxX,fluxY", "9,0,,,,,"], rows[..2]);
        Near.Everywhere([-2, 1, -10, 3, -4, 30, -40, -0.5, 0.5, -3.5, 3, -4, 30, -40, 1, 0, 3, 3, -4, 30, -40],
            [.. rows[2..].SelectMany(row => row.Split(','))
                .Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))], 1e-6);
    }

    [Fact]
    public void The_picture_has_equal_axes_an_empty_hole_and_text_on_a_machine_without_fonts()
    {
        const string Frame = """mesh={ "type": "polygon", "outline": [[0, 0], [2, 0], [2, 1], [0, 1]], "holes": [{ "outline": [[0.2, 0.2], [0.8, 0.2], [0.8, 0.8], [0.2, 0.8]] }], "size": 0.2 }""";
        string noFonts = scratch.Write("fonts.conf", "<fontconfig></fontconfig>");
        Command.Finish(Px.Start(null, ["solve", "configs/example4.json", "--set", Frame, "--set", "output=png", "--out", scratch.Folder],
            ("FONTCONFIG_FILE", noFonts))).Expect(0);

        using SKBitmap picture = SKBitmap.Decode(scratch["solution.png"]);
        bool IsColoured(int x, int y) => picture.GetPixel(x, y) is var pixel && Math.Abs(pixel.Red - pixel.Green) > 15;
        int left = Enumerable.Range(0, picture.Width)
            .First(x => IsColoured(x, 100)), top = Enumerable.Range(0, picture.Height).First(y => IsColoured(left + 9, y));
        int width = Enumerable.Range(0, picture.Width)
            .First(x => !IsColoured(left + x, top + 9)), height = Enumerable.Range(0, picture.Height).First(y => !IsColoured(left + 9, top + y));
        Assert.Equal(2, (double)width / height, 0.02);
        Assert.Equal(SKColors.White, picture.GetPixel(left + width / 4, top + height / 2));

        // Left of the tick marks there is only text.
        Assert.InRange(Enumerable.Range(0, (left - 20) * picture.Height)
            .Count(i => picture.GetPixel(i / picture.Height, i % picture.Height).Red < 100), 500, 20_000);
    }

    [Theory]
    [InlineData("problem.p=1.02")]
    [InlineData("problem.f=0")]
    [InlineData("problem.g=1e12")]
    [InlineData("mesh.y=[0, 1e-5]")]
    [InlineData("mesh.cells=1")]
    public void Extreme_solutions_are_written_too(string assignment)
    {
        Solve([.. Px.Small, "--set", assignment]).Expect(0);

        Assert.Equal(6, Files().Length);
    }

    [Fact]
    public void A_failing_writer_leaves_no_partial_file_and_does_not_lose_the_solution()
    {
        using var plugins = new Scratch();
        Dlls.Plugin(plugins["Bad.dll"], "IOutputWriter", "bad", """public void Write(OutputContext c) => c.WriteFile("half.txt", s => { s.WriteByte(1); throw new FormatException("boom"); });""");

        Solve([.. Px.Small, "--plugins", plugins.Folder, "--set", """output=["bad", "csv"]"""]).Expect(3, "output 'bad'", "boom");

        Assert.Equal(["history.csv", "solution.csv", "summary.json"], Files());
    }

    public void Dispose() => scratch.Dispose();

    private Command Solve(string[] arguments) => Px.Run(["solve", .. arguments, "--out", scratch.Folder]);

    private string[] Files() => [.. Directory.GetFileSystemEntries(scratch.Folder).Select(Path.GetFileName).Order()];
}
