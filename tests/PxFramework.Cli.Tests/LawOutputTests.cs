using System.Xml.Linq;
using SkiaSharp;

namespace PxFramework.Cli.Tests;

public sealed class LawOutputTests : IDisposable
{
    /// <summary>Between plates the flux is −y, so the plug is |y| ≤ 1/2: half of the square.</summary>
    public const string Plates = """
        { "mesh": { "type": "rectangle", "x": [-1, 1], "y": [-1, 1], "cells": 16 },
          "problem": { "p": 2, "f": 1, "law": { "type": "yield-stress", "yield": 0.5 },
                       "boundaries": { "left": "neumann", "right": "neumann" } } }
        """;

    public const string WithoutExponent = """
        { "mesh": { "type": "rectangle", "x": [0, 1], "y": [0, 1], "cells": 4 },
          "problem": { "exact": "x * x + y", "manufacture": true, "law": { "type": "formula", "flux": "t + t^2" } } }
        """;

    private readonly Scratch scratch = new();

    [Fact]
    public void The_VTU_file_marks_the_plug()
    {
        Run("solve", Plates, "--set", "output=vtu");

        byte[] rigid = Convert.FromBase64String(Arrays()["rigid"])[sizeof(long)..];
        Assert.Equal(Enumerable.Range(0, 512).Select(t => (byte)(t is >= 128 and < 384 ? 1 : 0)), rigid);
    }

    [Fact]
    public void The_picture_hatches_the_plug_and_nothing_else()
    {
        Run("solve", Plates, "--set", "output=png");

        using SKBitmap picture = SKBitmap.Decode(scratch["out/solution.png"]);
        bool IsOutline(SKColor colour) => colour is { Red: > 200, Green: < 60, Blue: < 90 };
        SKColor[] column = [.. Enumerable.Range(95, 1190).Select(y => picture.GetPixel(700, y))];
        int top = Array.FindIndex(column, IsOutline);
        int bottom = Array.FindLastIndex(column, IsOutline);
        Assert.Equal(600, bottom - top, 5.0);
        Assert.InRange(column[top..bottom].Count(colour => colour.Blue > 150), 20, 150);
        Assert.DoesNotContain(column[..(top - 3)], colour => colour is { Red: > 150, Blue: > 150 });
    }

    [Fact]
    public void A_law_without_p_or_a_threshold_shows_neither()
    {
        Command solve = Run("solve", WithoutExponent);

        Assert.DoesNotContain(Arrays().Keys, name => name is "p" or "rigid");
        Assert.Contains("H1", solve.Output);
        Assert.DoesNotMatch("NaN|Lp|rigid", solve.Output + File.ReadAllText(scratch["out/summary.json"]));
    }

    [Fact]
    public void A_convergence_study_without_p_has_no_Lp_column()
    {
        Command study = Run("converge", WithoutExponent, "--levels", "2");

        Assert.Contains("orderH1", study.Output);
        Assert.DoesNotMatch("NaN|Lp", study.Output);
    }

    [Fact]
    public void Check_names_the_law()
    {
        Px.Run("check", scratch.Write("a.json", WithoutExponent)).Expect(0, "law: formula");
        Px.Run(["check", .. Px.Small]).Expect(0, "law: power");
    }

    [Fact]
    public void Check_names_the_law_of_each_region() => Px.Run(
        "check",
        scratch.Write("a.json", """{ "problem": { "p": 2, "regions": { "1": { "law": "carreau" } } } }"""),
        "--set",
        """mesh={ "type": "file", "path": "tests/PxFramework.Plugins.Tests/Meshers/Fixtures/text41.msh" }""")
        .Expect(0, "law: power; in 1: carreau");

    public void Dispose() => scratch.Dispose();

    private Command Run(string command, string config, params string[] arguments) =>
        Px.Run([command, scratch.Write("a.json", config), .. arguments, "--out", scratch["out"]]).Expect(0);

    private Dictionary<string, string> Arrays() => XDocument.Load(scratch["out/solution.vtu"]).Descendants("DataArray")
        .ToDictionary(array => array.Attribute("Name").Value, array => array.Value);
}
