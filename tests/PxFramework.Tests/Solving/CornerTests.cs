using Microsoft.Extensions.DependencyInjection;
using static System.FormattableString;
using static PxFramework.Testing.Setup;

namespace PxFramework.Tests.Solving;

/// <summary>Laws with a corner, or nearly one. Expected values are from a primal–dual Newton solver in 80-bit arithmetic.</summary>
public class CornerTests
{
    private const string Closed =
        "'boundaries': { 'left': 'neumann', 'right': 'neumann', 'top': 'neumann', 'bottom': 'neumann' }";

    private const string Disc = $"'c': 90, 'f': '90 * (hypot(x - 0.413, y - 0.371) < 0.26)', {Closed}";

    private static readonly string Duct =
        $"{Square(24)}, 'problem': {{ 'p': 2, 'f': 2, 'law': {{ 'type': 'yield-stress', 'yield': 0.6 }} }}";

    public static TheoryData<int, string, double> NearlyRigid => new()
    {
        { 4, $"'p': 1.0001, 'c': 6, 'f': '6 * (x > 0.513)', {Closed}", 0.5638414255031554 },
        { 8, $"{Disc}, 'p': 1.0001, 'law': {{ 'type': 'double-phase', 'q': 2, 'b': 0.01 }}", 0.9725742760656862 },
        { 8, $"{Disc}, 'law': {{ 'type': 'table', 'points': [[1e-10, 1], [1, 1.01]] }}", 0.9725955981834932 },
        { 12, "'f': 12, 'law': { 'type': 'table', 'points': [[1e-10, 1], [1, 2]] }", 0.4183613975044434 },
        { 16, "'f': 6, 'law': { 'type': 'formula', 'flux': '1 - exp(-1e10 * t) + t' }", 0.06271994753259241 },
        { 16, "'f': 4.5, 'p': 1.001, 'law': { 'type': 'double-phase', 'q': 2, 'b': 1 }", 0.008535696869990159 },
    };

    [Theory]
    [MemberData(nameof(NearlyRigid))]
    public void A_law_that_is_nearly_rigid_is_solved_in_tens_of_iterations(int cells, string problem, double max)
    {
        Solution solution = Converged(Invariant($"'mesh': {{ 'type': 'rectangle', 'cells': {cells} }}, 'problem': {{ {problem} }}"));

        Near.Relative(max, solution.Max, 1e-6);
        Assert.InRange(solution.Iterations, 1, 40);
        Assert.InRange(solution.DualityGap, 0, 1e-8);
    }

    [Theory]
    [MemberData(nameof(NearlyRigid))]
    public void A_penalty_that_freezes_the_material_never_gives_a_wrong_converged_result(int cells, string problem, double max)
    {
        Solution solution = Solve(
            Invariant($"'mesh': {{ 'type': 'rectangle', 'cells': {cells} }}, 'problem': {{ {problem} }}, 'penalty': 'hasty', 'maxIterations': 300"),
            services: Services().AddComponent<IPenalty, Hasty>("hasty", ""));

        Assert.True(!solution.Converged || Math.Abs(solution.Max / max - 1) <= 1e-6, Invariant($"max u is {solution.Max}"));
    }

    [Theory]
    [MemberData(nameof(NearlyRigid))]
    public void Bisection_takes_the_rounded_law_too(int cells, string problem, double max) => Near.Relative(
        max,
        Converged(Invariant($"'mesh': {{ 'type': 'rectangle', 'cells': {cells} }}, 'problem': {{ {problem} }}, 'rootFinder': 'bisection'")).Max,
        1e-6);

    [Theory]
    [InlineData("'p': 1.000001")]
    [InlineData("'p': 1.000001, 'law': { 'type': 'double-phase', 'q': 2, 'b': 1 }")]
    [InlineData("'law': { 'type': 'formula', 'flux': 't^0.00001 + t' }")]
    public void A_load_that_moves_less_than_the_least_double_leaves_u_constant(string law)
    {
        // The square gives way at f = 1.89, so u is about (1 / 1.89)^(1 / (p − 1)).
        Solution solution = Converged($"{Square(12)}, 'problem': {{ {law}, 'f': 1, 'g': 3 }}");

        Assert.Equal((3, 3), (solution.Min, solution.Max));
        Assert.InRange(solution.Iterations, 1, 40);
        Near.Relative(-4, solution.BoundaryFluxes.Values.Sum(), 1e-9);
    }

    [Fact]
    public void An_exponent_that_falls_almost_to_one_keeps_the_scale_of_the_data()
    {
        Solution solution = Converged($"{Square(32)}, 'problem': {{ 'p': '1.001 + sin(3 * x + 2 * y)^2', 'f': 4 }}");

        Near.Relative(1.971806082661918, solution.Max, 1e-6);
    }

    [Fact]
    public void A_plug_that_slips_along_all_walls_is_rigid_everywhere()
    {
        const string Slip = "{ 'type': 'robin', 'alpha': 1 }";
        Solution solution = Converged($$"""
            {{Square(10)}}, 'problem': { 'p': 2, 'f': 1, 'law': { 'type': 'yield-stress', 'yield': 1 },
              'boundaries': { 'left': {{Slip}}, 'right': {{Slip}}, 'top': {{Slip}}, 'bottom': {{Slip}} } }
            """);

        Near.Everywhere([0.5, 0.5], [solution.Min, solution.Max], 1e-7);
        Near.Relative(4, solution.RigidArea.Value, 1e-12);
    }

    [Fact]
    public void A_root_finder_that_cannot_round_gets_the_true_law()
    {
        var finder = new TrueLawOnly();
        Solution solution = Solve(
            $"{Duct}, 'rootFinder': 'true-law'", services: Services().AddSingleton(finder).AddComponent<IRootFinder, Forwarder>("true-law", ""));

        Assert.True(solution.Converged, solution.Reason);
        Assert.False(finder.HasSeenRounding);
        Near.Everywhere(Converged(Duct).Values, solution.Values, 2e-7);
    }

    [Theory]
    [InlineData("'p': 2, 'law': { 'type': 'yield-stress', 'yield': 0.6 }")]
    [InlineData("'p': 1.5, 'law': { 'type': 'yield-stress', 'yield': 0.3 }")]
    [InlineData("'p': 1.02")]
    [InlineData("'p': 4")]
    [InlineData("'p': 60")]
    public void A_start_from_its_own_solution_takes_a_few_iterations(string law)
    {
        using var solver = new Solver(Services());
        using var scratch = new Scratch();
        Config config = Config.Parse($"{{ {Square(24)}, 'problem': {{ {law}, 'f': 2 }}, 'output': ['csv', 'vtu'] }}".Replace('\'', '"'));
        using Job cold = solver.Open(config, new SolveOptions { OutputFolder = scratch.Folder });
        Solution first = cold.Solve();
        cold.WriteSolution(first);

        using Job inMemory = solver.Open(config, new SolveOptions { InitialGuess = first });
        using Job fromFiles = solver.Open(config.With($"initialGuess={scratch.Folder}"));

        Assert.All([inMemory.Solve(), fromFiles.Solve()], again =>
        {
            Assert.True(again.Converged, again.Reason);
            Assert.InRange(again.Iterations, 1, 8);
            Near.Everywhere(first.Values, again.Values, 2e-7);
        });
    }

    [Theory]
    [InlineData("problem.law.yield=0.5,0.55,0.6,0.65")]
    [InlineData("problem.p=2,1.9,1.8")]
    public void A_sweep_takes_fewer_iterations_than_its_runs_alone(string variation)
    {
        using var solver = new Solver(Services());
        Config config = Config.Parse($"{{ {Duct} }}".Replace('\'', '"'));
        using Job job = solver.Open(config);

        Study sweep = job.Sweep(variation);

        foreach ((string value, var run) in variation.Split('=')[1].Split(',').Zip(sweep.Solutions).Skip(1))
        {
            using Job alone = solver.Open(config.With($"{variation.Split('=')[0]}={value}"));
            Solution cold = alone.Solve();
            Assert.InRange(run.Solution.Iterations, 1, cold.Iterations - 1);
            Near.Everywhere(cold.Values, run.Solution.Values, 2e-7);
        }
    }

    [Fact]
    public void A_sweep_over_the_method_starts_each_run_afresh()
    {
        using var solver = new Solver(Services());
        using Job job = solver.Open(Config.Parse($"{{ {Duct} }}".Replace('\'', '"')));

        Study sweep = job.Sweep("maxIterations=500,501");

        Assert.Equal(sweep.Solutions[0].Solution.Iterations, sweep.Solutions[1].Solution.Iterations);
    }

    [Fact]
    public void A_failed_run_is_no_worse_than_its_start()
    {
        // r = 1e-6 sends the first iterates a million times too far. The start, u = 0, has the energy 0.
        Solution solution = Solve($"{Duct}, 'penalty': {{ 'type': 'fixed', 'value': 1e-6 }}, 'accelerator': 'none', 'maxIterations': 1");

        Assert.False(solution.Converged);
        Assert.Contains("better than the start", solution.Reason);
        Assert.Equal((0, 0), (solution.Max, solution.Energy));
    }

    /// <summary>Follows the secant of the true law without any caution, so zones turn rigid before their flux has settled.</summary>
    private sealed class Hasty : IPenalty
    {
        public bool Adapts => true;

        public void Start(PenaltyContext context) => context.Penalty.Fill(1);

        public bool Review(PenaltyContext context)
        {
            Span<double> log = [0], growth = [0];
            for (int t = 0; t < context.Triangles.Count; t++)
            {
                double logT = Math.Log(Math.Max(context.Triangles.Root[t], 1e-10));
                context.Triangles.Law.Flux(t, [logT], log, growth);
                context.Penalty[t] = Math.Exp(log[0] - logT);
            }

            return true;
        }
    }

    private sealed class TrueLawOnly
    {
        public bool HasSeenRounding { get; set; }
    }

    private sealed class Forwarder(TrueLawOnly seen) : IRootFinder
    {
        public bool SupportsDirection => true;

        public double Solve(in RootEquation equation) => throw new NotSupportedException();

        public void SolveAll(RootBatch batch)
        {
            seen.HasSeenRounding |= batch.Rounding is not null;
            for (int i = 0; i < batch.Roots.Length; i++)
            {
                batch.Roots[i] = Bisect(batch, i);
            }
        }

        private static double Bisect(RootBatch batch, int i)
        {
            Span<double> threshold = [0], log = [0], growth = [0];
            batch.Thresholds(i, threshold);
            (double low, double high, double k) = (-100, 100, batch.Anisotropy[i]);
            for (int step = 0; step < 60; step++)
            {
                double middle = (low + high) / 2, pull = batch.Penalty[i] * Math.Exp(middle);
                batch.Excess(i, [middle], log, growth);
                double g = threshold[0] + Math.Exp(log[0]);
                double sum = batch.ShareAlong[i] / Math.Pow(pull * k + g, 2) + batch.ShareAcross[i] / Math.Pow(pull / k + g, 2);
                (low, high) = sum * batch.Magnitude[i] * batch.Magnitude[i] > 1 ? (middle, high) : (low, middle);
            }

            return batch.Magnitude[i] > threshold[0] ? Math.Exp(low) : 0;
        }
    }
}
