using System.Text.Json;

namespace PxFramework.Cli.Tests;

public class CompareTests
{
    [Fact]
    public void Each_criterion_is_shown_where_a_solve_with_it_stops()
    {
        Dictionary<string, JsonElement> variants = Compare([]);

        foreach ((string type, string tolerance) in new[] { ("duality-gap", "1e-6"), ("energy-change", "1e-10"), ("relative-error", "1e-4") })
        {
            Command alone = Px.Solve([.. Px.Small, "--set", $"stopping={type}", "--set", $"stopping.tolerance={tolerance}"]);
            Assert.Equal(alone["iterations"], variants[$"{type} {tolerance}"].GetProperty("iterations").GetInt32());
        }

        Assert.Equal(30, variants.Count);
        Assert.InRange(variants["residual 1e-12"].GetProperty("error").GetDouble(), 0, 1e-10);
    }

    [Fact]
    public void A_criterion_that_stops_far_too_early_is_flagged()
    {
        Dictionary<string, JsonElement> variants = Compare(["configs/paper-method.json", "--set", "problem.p=1.1", "--set", "maxIterations=300"]);

        Assert.True(variants["absolute-change 1e-4"].GetProperty("tooEarly").GetBoolean());
        Assert.Equal("never met", variants["duality-gap 1e-12"].GetProperty("verdict").GetString());
        Assert.Contains("as configured", variants.Keys);
    }

    [Fact]
    public void Outside_criteria_take_part_and_one_that_fails_does_not_end_the_comparison()
    {
        using var scratch = new Scratch();
        Dlls.Plugin(scratch["Bad.dll"], "IStoppingCriterion", "bad", "public StopDecision Check(IterationState s) => throw new Exception(\"boom\");");

        Command run = Px.Run(
            ["compare", .. Px.Small, "--no-output", "--plugins", scratch.Folder, "--plugins", Px.BuildFolder("samples", "SamplePlugin")]);

        Assert.Contains("tail 1e-8", run.Expect(3, "'bad'", "boom").Output);
    }

    [Fact]
    public void A_compare_section_compares_any_components_and_its_names_stay_text_in_CSV()
    {
        using var scratch = new Scratch();
        string layer = scratch.Write("v.json", """{ "compare": { "=a,\"b\"": { "linearSolver": "cg" }, "finer": { "mesh": { "cells": 16 } } } }""");

        Command run = Px.Run(["compare", .. Px.Small, layer, "--json", "--out", scratch["o"]]).Expect(0);

        Assert.All(run.Json.GetProperty("variants").EnumerateArray(), variant =>
            Assert.InRange(variant.GetProperty("error").GetDouble(), 1e-15, 1e-6));
        Assert.StartsWith("\"'=a,\"\"b\"\"\",", File.ReadAllLines(scratch["o/compare.csv"])[1]);
    }

    [Fact]
    public void A_mistake_in_any_variant_is_refused_before_solving() =>
        Assert.Empty(
            Px.Run(["compare", .. Px.Small, "--no-output", "--set", "compare.a={}", "--set", "compare.b.linearSolver=gc"]).Expect(2, "'gc'").Output);

    private static Dictionary<string, JsonElement> Compare(string[] arguments) =>
        Px.Run(["compare", .. Px.Small, .. arguments, "--json", "--no-output"]).Expect(0)
        .Json.GetProperty("variants").EnumerateArray().ToDictionary(variant => variant.GetProperty("name").GetString());
}
