using System.Diagnostics;
using System.Text.Json;
using PxFramework.Composition;
using PxFramework.Discretization;

namespace PxFramework.Cli.Tests;

public class PetscTests
{
    /// <summary>An option that PETSc does not use, by which this test's processes are found.</summary>
    private readonly string mark = $"-test{Guid.NewGuid():N}";

    [SkippableTheory]
    [InlineData(1, "")]
    [InlineData(2, "")]
    [InlineData(2, "'-ksp_type', 'preonly', '-pc_type', 'cholesky', '-pc_factor_mat_solver_type', 'mumps',")]
    public void The_solution_is_that_of_the_direct_solver_and_no_worker_is_left(int ranks, string options)
    {
        Mpi.Require();

        Near.Relative(Px.Solve(Px.Small)["integral"], Px.Solve(With(ranks, options)).Expect(0)["integral"], 1e-7);
        Assert.Empty(Marked());
    }

    [SkippableTheory]
    [InlineData("-pc_type nonsense", "Unable to find requested PC type nonsense")]
    [InlineData("-options_file /no/file", "Unable to open options file /no/file")]
    [InlineData("-pc_type cholesky -pc_factor_mat_solver_type nonsense", "solver type nonsense")]
    [InlineData("-pc_type bjacobi -sub_pc_type nonsense", "Unable to find requested PC type nonsense")]
    public void A_bad_option_is_bad_input_in_PETSc_s_words_whenever_PETSc_reads_it(string options, string words)
    {
        Mpi.Require();

        Command px = Px.Solve(With(2, $"'{options}',")).Expect(2, "Mend linearSolver.options", words);

        Assert.DoesNotContain("mpiexec", px.Errors);
        AssertAllEnd();
    }

    [SkippableFact]
    public void PETSc_s_output_goes_to_standard_error_up_to_its_last_report()
    {
        Mpi.Require();

        Command px = Px.Solve(With(2, "'-ksp_monitor', '-ksp_view', '-log_view',"));

        px.Expect(0, "KSP Residual norm", "HYPRE BoomerAMG", "PETSc Performance Summary", "Using libraries");
        Assert.True(px["integral"] > 0);
    }

    [SkippableFact]
    public void A_monitor_is_seen_while_the_run_goes_on()
    {
        Mpi.Require();
        using Process px = Px.Start(null, ["solve", .. With(1, "'-ksp_monitor',"), .. Px.Endless, "--no-output"]);

        string line = px.StandardError.ReadLine();
        bool wasRunning = !px.HasExited;
        px.Kill();

        Assert.Contains("KSP Residual norm", line);
        Assert.True(wasRunning);
        AssertAllEnd();
    }

    [SkippableFact]
    public void Unused_options_and_stray_words_are_named_in_a_warning()
    {
        Mpi.Require();

        Px.Solve(With(2, "'-ksp_tpye', 'cg', 'pc_type',"))
            .Expect(0, $"warning: PETSc did not use -ksp_tpye, {mark}, 'pc_type'.");
    }

    [SkippableTheory]
    [InlineData("-pc_type bjacobi -sub_pc_type icc -log_view -options_left -options_view")]
    [InlineData("-pc_hypre_boomeramg_strong_threshold 0.5")]
    public void Options_that_are_read_late_are_not_called_unused(string options)
    {
        Mpi.Require();

        Px.Solve(With(2, $"'{options}',")).Expect(0, $"warning: PETSc did not use {mark}.");
    }

    [SkippableFact]
    public void Options_in_one_string_are_split_but_a_value_with_spaces_stays_whole()
    {
        Mpi.Require();
        using var scratch = new Scratch();
        string first = scratch.Write("first options", "-ksp_rtol 0.125");
        string second = scratch.Write("second options", "-ksp_max_it 77");
        string[] options = [$"-ksp_type gmres  -pc_type gamg -options_file '{first}' -ksp_view", "-options_file", second];

        Command px = Px.Solve([.. With(1), "--set", $"linearSolver.options={JsonSerializer.Serialize(options)}"]);

        px.Expect(0, "type: gmres", "type: gamg", "relative=0.125", "maximum iterations=77");
        Assert.DoesNotContain("did not use", px.Errors);
    }

    [SkippableFact]
    public void PETSC_OPTIONS_outranks_the_defaults_and_the_configuration_outranks_both()
    {
        Mpi.Require();
        string[] arguments = ["solve", .. With(1, "'-pc_type', 'jacobi', '-ksp_view',"), "--no-output"];

        Command px = Command.Finish(Px.Start(null, arguments, ("PETSC_OPTIONS", "-ksp_type gmres -pc_type sor")));

        px.Expect(0, "type: gmres", "type: jacobi", "relative=1e-06");
    }

    [SkippableFact]
    public void The_solver_counts_the_Krylov_iterations_of_all_solves_once_for_all_ranks()
    {
        Mpi.Require();
        using var run = new Threading.RunResources(1);
        using var catalog = new Catalog(Setup.Services());
        ComponentDescriptor petsc = catalog.Find(Configuration.ComponentKind.LinearSolver, "petsc");
        var settings =
            new { Ranks = 2, Options = (string[])["-pc_type none -ksp_max_it 3"], LauncherArguments = Mpi.Loopback };
        object options = JsonSerializer.SerializeToElement(settings).Deserialize(petsc.Options);
        var solver = (ILinearSolver)Activator.CreateInstance(petsc.Implementation, options);
        using var owner = (IDisposable)solver;
        Mesh mesh = Setup.Mesh("'type': 'rectangle', 'cells': 12");
        var matrix = new PenaltyMatrix(new DiscreteProblem(mesh, new Problem { P = 2 }), run);
        matrix.Assemble([.. Enumerable.Repeat(1.0, mesh.TriangleCount)]);
        double[] ones = [.. Enumerable.Repeat(1.0, matrix.System.Size)];

        solver.Analyze(matrix.System);
        solver.Factorize(matrix.System);
        solver.Solve(matrix.System, ones, new double[ones.Length]);
        solver.Solve(matrix.System, ones, new double[ones.Length]);

        Assert.Equal([new("iterations", 2 * 3)], ((ICountsWork)solver).Counts);
    }

    [SkippableFact]
    public void Missing_PETSc_says_what_to_install()
    {
        Mpi.Require();

        Px.Solve([.. With(1), "--set", "linearSolver.library=/no/libpetsc.so"]).Expect(2, "no PETSc library", "apt install");
    }

    [Fact]
    public void A_missing_launcher_says_what_to_install() =>
        Px.Solve([.. With(1), "--set", "linearSolver.launcher=no-such-mpiexec"]).Expect(2, "no-such-mpiexec", "apt install");

    [SkippableFact]
    public void A_dead_rank_gives_an_error_and_no_hang()
    {
        Process px = StartEndless();

        Marked().Last(process => process.Id != px.Id && process.ProcessName == "dotnet").Kill();

        Command.Finish(px).Expect(3, "a rank died");
        AssertAllEnd();
    }

    [SkippableFact]
    public void No_worker_outlives_a_px_that_is_killed()
    {
        using Process px = StartEndless();

        px.Kill();

        AssertAllEnd();
    }

    private string[] With(int ranks, string options = "") =>
        [.. Px.Small, "--set",
            $"linearSolver={{ 'type': 'petsc', 'ranks': {ranks}, 'options': [{options} '{mark}'], {Mpi.OnThisMachine} }}".Replace('\'', '"')];

    private Process StartEndless()
    {
        Mpi.Require();
        Process px = Px.Start(null, ["solve", .. With(2), .. Px.Endless, "--no-output"]);
        Assert.Contains("iteration", px.StandardError.ReadLine());
        Assert.Equal(4, Marked().Length);
        return px;
    }

    private Process[] Marked() =>
        [.. Command.Run("pgrep", "-f", "--", mark).Output.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(int.Parse).Join(Process.GetProcesses(), id => id, process => process.Id, (_, process) => process)];

    private void AssertAllEnd() => Assert.True(SpinWait.SpinUntil(() => Marked().Length == 0, TimeSpan.FromMinutes(1)), "A worker is still running.");
}
