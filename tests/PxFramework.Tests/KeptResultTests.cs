using PxFramework.Studies;

namespace PxFramework.Tests;

/// <summary>A slab whose greatest u is an eighth of its load.</summary>
public sealed class KeptResultTests : IDisposable
{
    private static readonly Config Slab = Config.Parse("""
        {
          "parameters": { "load": 1 },
          "mesh": { "type": "rectangle", "x": [0, 1], "y": [0, 1], "cells": 4 },
          "problem": { "p": 2, "f": "load", "boundaries": { "top": "neumann", "bottom": "neumann" } },
          "output": ["csv", "vtu"]
        }
        """);

    private readonly Solver solver = new(Setup.Services());
    private readonly Scratch scratch = new();

    [Theory]
    [InlineData("problem.exat=x,y", "'exact'")]
    [InlineData("mesh.cels=4,8", "'cells'")]
    [InlineData("parameters.laod=1,2", "'load'")]
    public void A_mistyped_key_is_refused_before_any_work_with_the_right_spelling(string variation, string spelling)
    {
        using Job job = solver.Open(Slab, new SolveOptions { Observer = _ => Assert.Fail("It solved.") });

        string message = Assert.Throws<InputException>(() => job.Sweep("problem.a=1,2", variation)).Message;

        Assert.Contains(spelling, message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_new_parameter_may_vary_if_some_run_uses_it()
    {
        using Job job = solver.Open(Slab);

        Study study = job.Sweep("problem.f=1,k", "parameters.k=2,4");

        Assert.Equal([0.125, 0.125, 0.25, 0.5], study.Solutions.Select(run => Math.Round(run.Solution.Max, 7)));
    }

    [Fact]
    public void A_sweep_in_which_every_run_fails_leaves_the_earlier_one()
    {
        using Job job = solver.Open(Slab, new SolveOptions { OutputFolder = scratch.Folder });
        job.WriteStudy(job.Sweep("problem.p=2,x"));
        string earlier = File.ReadAllText(scratch["sweep.csv"]);

        Study failed = job.Sweep("problem.p=x,y");

        Assert.Equal(2, failed.Failures.Count);
        Assert.Empty(job.WriteStudy(failed));
        Assert.Equal(earlier, File.ReadAllText(scratch["sweep.csv"]));
    }

    [Fact]
    public void A_study_of_convergence_keeps_the_levels_before_the_one_that_runs_out_of_memory()
    {
        using Job job = solver.Open(Slab, new SolveOptions { Observer = state => RunOutIf(state.Mesh.TriangleCount > 200) });

        Study study = job.Converge(4);

        Assert.Equal(2, study.Table.Rows.Count);
        Assert.Equal("level 3", Assert.Single(study.Failures).Name);
    }

    [Fact]
    public void A_comparison_keeps_the_variants_before_the_one_whose_problem_is_bad()
    {
        using Job job = solver.Open(Slab.With("compare.good.problem.p=3", "compare.bad.problem.p=x"));

        Study study = job.Compare();

        Assert.Equal("good", Assert.Single(study.Table.Rows)[0]);
        Assert.Equal("bad", Assert.Single(study.Failures).Name);
    }

    [Fact]
    public void A_run_that_finds_no_memory_is_repeated_without_the_earlier_meshes()
    {
        int attempts = 0;
        var options = new SolveOptions { Observer = state => RunOutIf(state.Mesh.TriangleCount > 100 && attempts++ == 0) };
        using Job job = solver.Open(Slab, options);

        Study study = job.Sweep("mesh.cells=4,8");

        Assert.Empty(study.Failures);
        Assert.Equal([0.125, 0.125], study.Solutions.Select(run => Math.Round(run.Solution.Max, 7)));
    }

    [Fact]
    public void Solutions_past_the_budget_are_dropped_from_all_over_the_sweep()
    {
        Solution solution = Setup.Converged($"{Setup.Square(16)}, 'problem': {{ 'p': 2, 'f': 1 }}");
        var kept = new KeptSolutions(budget: 250_000);

        for (int i = 0; i <= 100; i++)
        {
            kept.Add($"{i}", solution);
        }

        int[] runs = [.. kept.All.Select(run => Convert.ToInt32(run.Label, null))];
        Assert.InRange(runs.Length, 5, 20);
        Assert.Equal((0, 100), (runs[0], runs[^1]));
        Assert.All(runs.Zip(runs.Skip(1)), pair => Assert.InRange(pair.Second - pair.First, 1, 200 / (runs.Length - 1)));
    }

    [Theory]
    [InlineData("vtu")]
    [InlineData("csv")]
    public void A_folder_stands_for_its_latest_run(string writer)
    {
        Save("parameters.load=8");
        Save("parameters.load=16", $"output=[{writer}]");

        using Job asData = solver.Open(ReadingFolder("u"));
        using Job asGuess = solver.Open(Slab.With($"initialGuess={scratch.Folder}"));

        Assert.Equal(2, asData.Solve().Max, 1e-7);
        Assert.Empty(asData.Warnings);
        Assert.Contains($"solution.{writer}", asGuess.Summarize(asGuess.Solve()), StringComparison.Ordinal);
    }

    [Fact]
    public void A_folder_stands_for_its_latest_run_when_that_was_posed_in_code()
    {
        Save("parameters.load=8");
        using Job writing = solver.Open(Slab.With("output=[vtu]"), new SolveOptions { OutputFolder = scratch.Folder });
        Mesh mesh = Setup.Mesh("'type': 'rectangle', 'x': [0, 1], 'y': [0, 1], 'cells': 4");
        writing.WriteSolution(solver.Solve(mesh, new Problem { P = 2, G = 3 }));

        using Job reading = solver.Open(ReadingFolder("u"));

        Assert.Equal(3, reading.Solve().Max, 1e-7);
    }

    [Theory]
    [InlineData("[]", "u", "saved no solution")]
    [InlineData("[csv]", "flux-x", "from another run")]
    public void What_only_an_earlier_run_saved_is_refused(string writers, string field, string words)
    {
        Save();
        Save($"output={writers}");
        using Job job = solver.Open(ReadingFolder(field));

        Assert.Contains(words, Assert.Throws<InputException>(job.Solve).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_run_that_reads_a_folder_restores_what_a_killed_run_had_moved_aside()
    {
        Save("parameters.load=8");
        File.Move(scratch["solution.csv"], scratch[".px-earlier-solution.csv"]);
        scratch.Write("solution.csv", "x,y,u\n0,0,5\n1,0,5\n0,1,5\n1,1,5\n");
        scratch.Write(".px-renaming", "");
        using Job job = solver.Open(ReadingFolder("u"));

        Assert.Equal(1, job.Solve().Max, 1e-7);
        Assert.Contains("restored", Assert.Single(job.Warnings), StringComparison.Ordinal);
    }

    public void Dispose()
    {
        solver.Dispose();
        scratch.Dispose();
    }

    private static void RunOutIf(bool condition)
    {
        if (condition)
        {
            throw new InsufficientMemoryException();
        }
    }

    /// <summary>The saved field is the boundary value, so it gives the greatest u.</summary>
    private Config ReadingFolder(string field) => Config
        .Parse("""{ "mesh": { "type": "rectangle", "x": [0, 1], "y": [0, 1], "cells": 4 }, "problem": { "p": 2, "g": "old" } }""")
        .With("data.old.type=solution", $"data.old.path={scratch.Folder}", $"data.old.field={field}");

    private void Save(params string[] assignments)
    {
        using Job job = solver.Open(Slab.With(assignments), new SolveOptions { OutputFolder = scratch.Folder });
        job.WriteSolution(job.Solve());
    }
}
