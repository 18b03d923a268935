using System.Text.Json;
using SkiaSharp;

namespace PxFramework.Cli.Tests;

/// <summary>The files of configs/electrodes.json after adaptation. At 5e-5, the VTU file is compressed.</summary>
public sealed class AdaptedOutputTests : IDisposable
{
    private const string Electrodes = "configs/electrodes.json";

    private readonly Scratch scratch = new();

    [Theory]
    [InlineData("1e-2", false)]
    [InlineData("5e-5", true)]
    public void The_same_problem_on_the_VTU_file_has_the_same_energy_fluxes_and_guarantee(
        string tolerance, bool isCompressed)
    {
        Command first = Adapt(tolerance, "vtu");
        string path = JsonSerializer.Serialize(scratch["solution.vtu"]);

        Command again = Px.Solve(Electrodes, "--set", $$"""mesh={ "type": "file", "path": {{path}} }""").Expect(0);

        Assert.Equal(isCompressed, File.ReadLines(scratch["solution.vtu"]).ElementAt(1).Contains("compressor"));
        Assert.DoesNotContain("warning", again.Errors);
        Assert.Equal(first["energy"], again["energy"], 1e-11);
        Assert.True(again.Json.GetProperty("guaranteed").GetBoolean());
        Assert.All(["low", "free", "high"], side => Assert.Equal(Flux(first, side), Flux(again, side), 1e-9));
    }

    [SkippableTheory]
    [InlineData("1e-2")]
    [InlineData("5e-5")]
    public void An_independent_reader_finds_only_triangles_the_groups_and_shares_that_add_up_to_the_error(string tolerance)
    {
        Repository.Require(File.Exists("/usr/bin/python3")
            && Command.Run("/usr/bin/python3", "-c", "import meshio").ExitCode == 0, "python3-meshio is not installed.");
        Command solved = Adapt(tolerance, "vtu");

        Command read = Command.Run("/usr/bin/python3", "-c", """
            import json, sys, meshio, numpy as np
            m = meshio.read(sys.argv[1])
            groups = json.loads(m.field_data["pxGroups"].tobytes())["boundaries"]
            members = np.split(m.field_data["pxGroupMembers"], np.cumsum([group["count"] for group in groups]))
            ends = m.points[members[[group["name"] for group in groups].index("free")]]
            print(json.dumps({
                "cells": sum(len(block) for block in m.cells),
                "error": m.cell_data["errorShare"][0].sum(),
                "free": np.linalg.norm(ends[::2] - ends[1::2], axis=1).sum()}))
            """, scratch["solution.vtu"]).Expect(0);

        Assert.Equal(solved["triangles"], read["cells"]);
        Near.Relative(solved["energyError"], read["error"], 1e-6);
        Assert.Equal(2, read["free"], 1e-12);
    }

    [Fact]
    public void The_picture_of_the_mesh_has_more_ink_at_the_end_of_an_electrode_than_in_the_middle()
    {
        Adapt("1e-3", "png");

        // u is about 1/2 in the middle, and brighter at (1, 1/2), so only edges can make it darker there.
        using SKBitmap picture = SKBitmap.Decode(scratch["mesh.png"]);
        double Dark(int left) => Enumerable.Range(0, 60 * 60)
            .Average(i => picture.GetPixel(left + i % 60, 660 + i / 60).Green < 140 ? 1 : 0);
        Assert.InRange(Dark(730), 0.02, 0.15);
        Assert.InRange(Dark(1290), 2 * Dark(730), 0.9);
    }

    [Fact]
    public void A_later_run_without_adapt_warns_that_the_picture_of_the_mesh_is_stale()
    {
        Adapt("1e-1", "png");

        Px.Run("solve", Electrodes, "--set", "output=png", "--out", scratch.Folder)
            .Expect(0, "warning: mesh.png in", "left from an earlier run");
    }

    public void Dispose() => scratch.Dispose();

    private static double Flux(Command run, string side) => run.Json.GetProperty("fluxes").GetProperty(side).GetDouble();

    private Command Adapt(string tolerance, string writer) => Px.Run(
        "solve", Electrodes, "--set", $"adapt.tolerance={tolerance}", "--set", $"output={writer}", "--json", "--out", scratch.Folder)
        .Expect(0);
}
