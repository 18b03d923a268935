using System.Globalization;
using System.Text.Json;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace PxFramework.Tests;

/// <summary>All that px does, through the public API alone.</summary>
public sealed class JobTests : IDisposable
{
    private static readonly Config Slab = Config.Parse("""
        {
          "parameters": { "G": 1 },
          "mesh": { "type": "rectangle", "x": [0, 1], "y": [0, 1], "cells": 16 },
          "problem": { "p": 2, "f": "G", "boundaries": { "top": "neumann", "bottom": "neumann" } }
        }
        """);

    private readonly Solver solver = new(Setup.Services());
    private readonly Scratch scratch = new();

    public void Dispose()
    {
        solver.Dispose();
        scratch.Dispose();
    }

    [Fact]
    public void A_configuration_file_is_solved_and_written()
    {
        Config config = Config.Load(Repository.PathOf("configs", "example4.json")).With("mesh.cells=10", "output=[vtu]");
        using Job job = solver.Open(config, new SolveOptions { OutputFolder = scratch.Folder });

        Assert.Equal(["summary.json", "solution.vtu"], job.WriteSolution(job.Solve()));
        Assert.Equal(
            121, solver.CreateMesh(
                JsonSerializer.Serialize(new { type = "file", path = scratch["solution.vtu"] })).VertexCount);
    }

    [Fact]
    public void A_solution_from_code_is_written_with_any_writer()
    {
        Solution solution =
            solver.Solve(
                Setup.Mesh("'type': 'disc', 'size': 0.5"), new Problem { P = 2, G = Solver.CreateField("k * x", ("k", 3)) });

        solver.Write(
            solution, scratch.Folder, "csv", new ComponentSettings("probes", new { Points = new[] { new[] { 0.25, 0 } } }));

        Assert.Equal(0.75, double.Parse(File.ReadLines(scratch["probes.csv"]).Last().Split(',')[2], null), 1e-9);
        Assert.Equal(solution.Mesh.VertexCount + 1, File.ReadLines(scratch["solution.csv"]).Count());
    }

    [Fact]
    public void A_section_of_an_IConfiguration_gives_the_same_run_as_its_JSON()
    {
        IConfiguration layered = new ConfigurationBuilder()
            .AddConfiguration(Slab.ToConfiguration())
            .AddInMemoryCollection(
                [new("LINEARSOLVER", "cg"), new("linearSolver:Tolerance", "1e-9"), new("parameters:A", "2 * G"),
                    new("problem:a", "A")])
            .Build();
        using Job job = solver.Open(Config.From(layered));

        Solution solution = job.Solve();

        Assert.Equal(1.0 / 16, solution.Max, 1e-8);
        Assert.InRange(solution.Counts["linearSolver.steps"], 1, 1000);
    }

    [Fact]
    public void An_unknown_key_in_an_IConfiguration_is_refused_with_its_section()
    {
        IConfiguration section = new ConfigurationBuilder().AddInMemoryCollection([new("Px:stopping:tolerence", "1e-3")])
            .Build().GetSection("Px");
        using Job job = solver.Open(Slab.With(Config.From(section)));

        Setup.Refused(job.Solve, "the section Px", "stopping.tolerence", "tolerance");
    }

    [Fact]
    public void Typed_settings_choose_the_components()
    {
        var settings =
            new MethodSettings { RootFinder = "bisection", Penalty = new("fixed", new { Value = 2 }), MaxIterations = 3 };

        Solution solution = solver.Solve(
            Setup.Mesh("'type': 'disc', 'size': 0.5"), new Problem { P = 4, F = 1 }, new SolveOptions { Config = Config.From(settings) });

        Assert.Equal((3, 1), (solution.Iterations, solution.Factorizations));
        Assert.InRange(
            solution.Counts["rootFinder.evaluations"], 2 * 50 * solution.Mesh.TriangleCount, 3 * 60 * solution.Mesh.TriangleCount);
    }

    [Fact]
    public void A_solver_in_a_container_takes_its_settings_and_its_services_from_there()
    {
        IConfiguration configuration = new ConfigurationBuilder()
            .AddInMemoryCollection([new("stopping:type", "after"), new("stopping:count", "4")]).Build();
        using ServiceProvider provider = Setup.Services().AddSingleton<List<int>>([])
            .AddComponent<IStoppingCriterion, After, AfterOptions>("after", "Gives up.")
            .AddSolver(configuration).BuildServiceProvider();

        provider.GetRequiredService<Solver>()
            .Solve(Setup.Mesh("'type': 'disc', 'size': 0.5"), new Problem { P = 4, F = 1 });

        Assert.Equal([1, 2, 3, 4], provider.GetRequiredService<List<int>>());
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.08)]
    public void A_solve_that_starts_from_a_solution_on_any_mesh_is_near_at_once(double size)
    {
        var problem = new Problem { P = 6, F = 1 };
        Solution earlier = solver.Solve(Setup.Mesh("'type': 'disc', 'size': 0.1"), problem);
        Mesh mesh = size == 0.1 ? earlier.Mesh : Setup.Mesh($"'type': 'disc', 'size': {size}");

        Solution first = solver.Solve(mesh, problem, new SolveOptions { InitialGuess = earlier, Settings = """{ "maxIterations": 1 }""" });

        Near.Relative(earlier.Integral, first.Integral, size == 0.1 ? 1e-6 : 0.03);
    }

    [Fact]
    public void Solves_on_one_mesh_share_their_analysis_only_while_the_pattern_fits()
    {
        var analysed = new List<int>();
        using var counting =
            new Solver(Setup.Services().AddSingleton(analysed)
                .AddComponent<ILinearSolver, Remembering>("remembering", "Counts."));
        Mesh mesh = Setup.Mesh("'type': 'rectangle', 'cells': 4");
        var options = new SolveOptions { Settings = """{ "linearSolver": "remembering", "maxIterations": 1 }""" };

        counting.Solve(mesh, new Problem { P = 2, F = 1 }, options);
        counting.Solve(mesh, new Problem { P = 3, F = 2, A = 5 }, options);
        counting.Solve(mesh, new Problem { P = 2, Boundaries = { ["top"] = BoundaryCondition.Neumann(1) } }, options);
        counting.Solve(
            mesh, new Problem { P = 2, C = 1, Boundaries = { ["top"] = BoundaryCondition.Neumann(1) } }, options);

        Assert.Equal([9, 12, 12], analysed);
    }

    [Fact]
    public void A_sweep_over_a_grid_has_the_fluxes_and_draws_them_against_the_first_key()
    {
        using Job job = solver.Open(Slab);

        Study study = job.Sweep("parameters.G=0.1:0.4:4", "problem.a=1,2");

        int left = study.Table.Columns.ToList().IndexOf("fluxes.left");
        Assert.Equal([0.1, 0.1, 0.2, 0.2, 0.3, 0.3, 0.4, 0.4], study.Table.Rows.Select(row => (double)row[0]));
        Assert.All(study.Table.Rows, row => Assert.Equal(-(double)row[0] / 2, (double)row[left], 1e-9));
        Assert.Equal(["G", "a", "converged"], study.Table.Headings.Take(3));
        Assert.Single(study.Solutions.Select(run => run.Solution.Mesh).Distinct());
        ChartSeries stiffer = study.Charts.Single(chart => chart.Name == "sweep-max")
            .Series.Single(series => series.Label == "a = 2");
        Assert.All(stiffer.Line, point => Assert.Equal(point.X / 16, point.Y, 1e-9));
        Assert.All(study.ToString().Split('\n'), line => Assert.InRange(line.Length, 0, 80));
    }

    [Fact]
    public void A_sweep_meshes_again_where_the_mesh_depends_on_the_value_and_marks_what_did_not_converge()
    {
        using Job job = solver.Open(Slab.With("mesh.x=[0,G]", "problem.p=4"));

        Study study = job.Sweep("parameters.G=1,2", "maxIterations=2,100");

        Assert.Equal([1, 1, 2, 2], study.Solutions.Select(run => run.Solution.Mesh.Area));
        Assert.Equal([2, 0], study.Charts[0].Series.Select(series => series.NotConverged.Count));
    }

    [Theory]
    [InlineData("problem.p=2:3:1", "A:B:N")]
    [InlineData("problem.p=2:3", "A:B:N")]
    [InlineData("problem.p", "key.path=")]
    public void A_bad_sweep_is_refused_without_a_word_of_flags(string variation, string remedy)
    {
        using Job job = solver.Open(Slab);

        string message = Assert.Throws<InputException>(() => job.Sweep(variation)).Message;

        Assert.Contains(remedy, message, StringComparison.Ordinal);
        Assert.DoesNotContain("--", message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_comparison_tells_root_finders_apart_by_their_counts_and_times()
    {
        using Job job =
            solver.Open(Slab.With("problem.p=4", "compare.fast.rootFinder=newton", "compare.slow.rootFinder=bisection"));

        Study study = job.Compare();

        double[] Column(string name) =>
            [.. study.Table.Rows.Select(row => (double)row[study.Table.Columns.ToList().IndexOf(name)])];
        Assert.InRange(Column("counts.rootFinder.evaluations")[1] / Column("counts.rootFinder.evaluations")[0], 10, 60);
        Assert.All(Column("phases.roots").Zip(Column("seconds")), times =>
            Assert.InRange(times.First, double.Epsilon, times.Second));
        Assert.Equal(["compare", "compare-time"], study.Charts.Select(chart => chart.Name));
    }

    [Fact]
    public void Each_run_of_a_sweep_has_its_own_warnings_and_its_own_configuration()
    {
        using Job job = solver.Open(Slab.With("parameters.unused=1"));

        Study study = job.Sweep("problem.f=G,G*unused");

        Assert.Equal([1, 0], study.Solutions.Select(run => run.Solution.Warnings.Count));
        Assert.Contains("unused", Assert.Single(job.Warnings), StringComparison.Ordinal);
        Assert.Contains("\"G*unused\"", job.Summarize(study.Solutions[1].Solution), StringComparison.Ordinal);
    }

    [Fact]
    public void A_key_within_a_section_that_varies_too_keeps_its_values()
    {
        using Job job = solver.Open(Slab);

        Study study = job.Sweep("problem.a=1,2", """problem={"f":4}""");

        Assert.Equal([0.5, 0.25], study.Solutions.Select(run => Math.Round(run.Solution.Max, 7)));
    }

    [Fact]
    public void Computed_numbers_do_not_depend_on_the_culture()
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        var comma = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        comma.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = comma;
        try
        {
            using Job job = solver.Open(Slab.With("problem.a", 0.5));

            Study study = job.Sweep("parameters.G", [0.5, 2.5]);

            Assert.Equal([0.125, 0.625], study.Solutions.Select(run => Math.Round(run.Solution.Max, 7)));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void A_mesh_and_a_law_are_made_from_typed_settings()
    {
        Mesh mesh = solver.CreateMesh(new ComponentSettings("rectangle", new { Cells = 4 }));
        ILaw law = solver.CreateLaw(new ComponentSettings("yield-stress", new { Yield = 100 }));

        Solution solution = solver.Solve(mesh, new Problem { P = 2, F = 1, Law = law });

        Assert.Equal((25, 0), (mesh.VertexCount, solution.Max));
    }

    [Fact]
    public void A_mesh_that_no_writer_draws_gets_a_warning_and_a_disposed_job_refuses_work()
    {
        Job job = solver.Open(Slab.With("output=[csv]"), new SolveOptions { OutputFolder = scratch.Folder });

        Assert.Empty(job.WriteMesh(job.Check().Mesh));
        Assert.Contains("png or svg", Assert.Single(job.Warnings), StringComparison.Ordinal);
        job.Dispose();
        Assert.Throws<ObjectDisposedException>(job.Solve);
    }

    [Fact]
    public void Charts_of_an_earlier_study_are_named()
    {
        File.WriteAllText(scratch["sweep-max.png"], "");
        using Job job = solver.Open(Slab.With("output=[csv]"), new SolveOptions { OutputFolder = scratch.Folder });

        job.WriteStudy(job.Sweep("parameters.G=1"));

        Assert.StartsWith("sweep-max.png in", Assert.Single(job.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void No_message_of_the_library_names_a_flag() => Assert.All(
        Directory.GetFiles(Repository.PathOf("src", "PxFramework"), "*.cs", SearchOption.AllDirectories),
        file => Assert.DoesNotMatch(" --[a-z]{3}|\"--[a-z]", File.ReadAllText(file)));

    private sealed record AfterOptions
    {
        public int Count { get; init; }
    }

    private sealed class After(IOptions<AfterOptions> options, List<int> seen) : IStoppingCriterion
    {
        public StopDecision Check(IterationState state)
        {
            seen.Add(state.Iteration);
            return state.Iteration < options.Value.Count ? StopDecision.Continue : StopDecision.GiveUp("it is time");
        }
    }

    private sealed class Remembering(List<int> analysed) : ILinearSolver
    {
        public void Analyze(LinearSystem system) => system.Remember(() =>
        {
            analysed.Add(system.Size);
            return new Version();
        });

        public void Factorize(LinearSystem system)
        {
        }

        public void Solve(LinearSystem system, ReadOnlySpan<double> rightHandSide, Span<double> solution) =>
            solution.Clear();
    }
}
