using System.Diagnostics;

namespace PxFramework.Cli.Tests;

public class PetscTests
{
    /// <summary>An option that PETSc ignores, by which this test's processes are found.</summary>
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

    [SkippableFact]
    public void A_bad_PETSc_option_is_reported_in_PETSc_s_words()
    {
        Mpi.Require();

        Px.Solve(With(2, "'-pc_type', 'nonsense',")).Expect(2, "linearSolver.options", "nonsense");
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
