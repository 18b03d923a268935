using static PxFramework.Testing.Setup;

namespace PxFramework.Tests.Solving;

public class LoopTests
{
    private const string Torsion = "'problem': { 'p': '1.3 + (x + 1)^2', 'f': 1, 'c': 0.5 }";
    private const string Published = "'penalty': 'fixed', 'accelerator': 'none', 'rootFinder': 'bisection'";

    [Theory]
    [InlineData("supernodal")]
    [InlineData("cholesky")]
    [InlineData("cg")]
    public void Results_do_not_depend_on_the_thread_count(string solver)
    {
        double[][] results =
            [.. new[] { 1, 2, 5 }.Select(threads => Converged($"{Square(120)}, {Torsion}, "
                + $"'linearSolver': '{solver}'", threads).Values.ToArray())];

        Assert.Equal(results[0], results[1]);
        Assert.Equal(results[0], results[2]);
    }

    [Theory]
    [InlineData("'linearSolver': 'cholesky'", 1)]
    [InlineData("'linearSolver': 'supernodal'", 2)]
    [InlineData("'linearSolver': 'cg'", 1)]
    [InlineData(Published, 1)]
    public void The_loop_allocates_nothing_between_factorisations(string method, int threads)
    {
        IEnumerable<long> Measure()
        {
            var samples = new List<(int Factorizations, double Read, long Bytes)>(1000);
            Solve($"{Square(40)}, {Torsion}, {method}, 'maxIterations': 40, 'stopping': {{ 'tolerance': 1e-300 }}", threads, state =>
                samples.Add((state.Factorizations,
                    state.DualityGap + state.DualResidual + state.Correction, GC.GetAllocatedBytesForCurrentThread())));
            return samples.Zip(samples.Skip(1))
                .Skip(2).Where(pair => pair.First.Factorizations == pair.Second.Factorizations).Select(pair => pair.Second.Bytes - pair.First.Bytes);
        }

        // The runtime itself allocates now and then. What the loop allocates shows at the same iteration of every run.
        long[] allocated = [.. Measure().Zip(Measure(), Math.Min).Zip(Measure(), Math.Min)];
        Assert.True(allocated.Length > 20);
        Assert.All(allocated, bytes => Assert.Equal(0, bytes));
    }

    [Fact]
    public void The_published_method_takes_the_steps_of_the_paper()
    {
        // One free vertex, with p = 3. Four triangles have |∇u| = u and two have √2 u, and ν and η stay parallel to ∇u.
        double[] slopes = [1, Math.Sqrt(2)], areas = [2, 1], nu = [0, 0], eta = [0, 0];
        int steps = 0;
        Solution solution = Solve($"{Square(2)}, 'problem': {{ 'p': 3, 'f': 5 }}, {Published}", observer: state =>
        {
            double u = (5 + Enumerable.Range(0, 2).Sum(k => areas[k] * slopes[k] * (nu[k] - eta[k]))) / 4;
            Near.Relative(u, state.Values[4], 1e-12);
            for (int k = 0; k < 2; k++)
            {
                double z = eta[k] + slopes[k] * u;
                nu[k] = (Math.Sqrt(1 + 4 * z) - 1) / 2;
                eta[k] = z - nu[k];
            }

            steps++;
        });

        Assert.True(steps > 10);
        Assert.Equal(1, solution.Factorizations);
    }

    [Fact]
    public void A_seed_gives_a_repeatable_random_start_with_the_same_limit()
    {
        double[] After(string seed, int iterations) =>
            Solve($"{Square(6)}, {Torsion}, {Published}, 'maxIterations': {iterations}{seed}").Values.ToArray();

        Assert.Equal(After(", 'seed': 1", 1), After(", 'seed': 1", 1));
        Assert.NotEqual(After(", 'seed': 1", 1), After(", 'seed': 2", 1));
        Near.Everywhere(After("", 5000), After(", 'seed': 1", 5000), 1e-5);
    }
}
