using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;

namespace PxFramework.Cli.Tests;

public class OrientationTests
{
    private static readonly string SchemaFile = Repository.PathOf("configs", "px.schema.json");

    [Fact]
    public void The_committed_schema_is_the_generated_one() =>
        Assert.True(File.ReadAllText(SchemaFile) == Px.Run("schema").Output.ReplaceLineEndings("\n"), "Run: px schema > configs/px.schema.json");

    [Fact]
    public void The_schema_accepts_every_shipped_configuration_and_a_resolved_one() => Assert.All(
        [.. Directory.GetFiles(Repository.PathOf("configs"), "*.json")
            .Except([SchemaFile]).Select(File.ReadAllText), Px.Run(["check", .. Px.Small]).Output],
        config => Assert.True(Accepts(config), config));

    [Theory]
    [InlineData("""{ "stopping": { "type": "any", "criteria": [{ "tolerence": 1 }] } }""")]
    [InlineData("""{ "linearSolver": { "type": "cg", "preconditioner": "ilu" } }""")]
    [InlineData("""{ "mesh": { "type": "rectangle", "cells": [0, 1] } }""")]
    [InlineData("""{ "problem": { "q": 1 } }""")]
    public void The_schema_refuses_mistakes(string config) => Assert.False(Accepts(config));

    [Fact]
    public void Init_writes_a_configuration_that_solves_and_never_overwrites()
    {
        using var scratch = new Scratch();

        Px.In(scratch, "init").Expect(0, "px solve problem.json");
        Px.In(scratch, "solve", "problem.json", "--no-output").Expect(0);
        Px.In(scratch, "init").Expect(2, "exists already");
        Px.In(scratch, "init", "exmple5").Expect(2, "Did you mean 'example5'");
        Px.In(scratch, "init", "example4-p1.15").Expect(0);
        Assert.Equal(["example4-p1.15.json", "problem.json", "px.schema.json"], Directory.GetFiles(scratch.Folder).Select(Path.GetFileName).Order());
    }

    [Fact]
    public void Check_prints_the_defaults_and_finds_bad_data_without_solving()
    {
        Assert.Equal(1e-8, Px.Run(["check", .. Px.Small]).Expect(0, "left, right").Json.GetProperty("stopping").GetProperty("tolerance").GetDouble());
        Px.Run(["check", .. Px.Small, "--set", "problem.p=2+x"]).Expect(2, "problem.p", "1 or greater");
    }

    [Fact]
    public void Plugins_lists_options_defaults_and_sources()
    {
        string listing = Px.Run("plugins").Expect(0).Output;

        Assert.Contains("newton (default)  [PxFramework.Plugins.Iteration]", listing);
        Assert.Contains("preconditioner = \"incomplete-cholesky\"", listing);
    }

    private static bool Accepts(string config) => JsonSchema.FromFile(SchemaFile)
        .Evaluate(JsonNode.Parse(config, documentOptions: new JsonDocumentOptions { CommentHandling = JsonCommentHandling.Skip })).IsValid;
}
