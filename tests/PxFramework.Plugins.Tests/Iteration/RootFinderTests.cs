using CsCheck;
using PxFramework.Plugins.Iteration.Roots;

namespace PxFramework.Plugins.Tests.Iteration;

public class RootFinderTests
{
    public static TheoryData<string> Names => ["newton", "bisection"];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_root_is_recovered_for_extreme_exponents_and_magnitudes(string name) =>
        Gen.Select(Seeded.Decades(-3, 3), Seeded.Decades(-60, 60), Seeded.Decades(-100, 100), Seeded.Decades(-20, 20), Seeded.Decades(-30, 30))
            .ForAll(3000, sample =>
        {
            // The equation is built from its root t, with the power term a chosen multiple of the linear one.
            (double m, double t, double r, double ratio, double guess) = sample;
            double p = 1 + m, logA = Math.Log(ratio * r * t) - (p - 1) * Math.Log(t), magnitude = (1 + ratio) * r * t;
            double[] Lanes(double value) => [.. Enumerable.Repeat(value, 11)];
            double[] roots = [0, t, 1.01 * t, 0.99 * t, guess * t, 1e300, 1e-300, 2 * t, 0, t / 2, guess * t];

            Make(name).SolveAll(new RootBatch(Lanes(p), Lanes(logA), Lanes(r), Lanes(magnitude), roots));

            // Rounding in log a and log |z|, which reach several hundred, is magnified by 1 / (p − 1).
            Near.Everywhere(Lanes(t), roots, 5e-13 / Math.Min(m, 1));
        });

    [Theory]
    [MemberData(nameof(Names))]
    public void One_equation_has_its_textbook_root(string name) =>
        Near.Relative((Math.Sqrt(5) - 1) / 2, Make(name).Solve(new RootEquation(3, 0, 1, 1)), 1e-14);

    [Theory]
    [MemberData(nameof(Names))]
    public void A_zero_z_has_the_root_zero(string name)
    {
        double[] ones = [.. Enumerable.Repeat(1.0, 9)], roots = [.. ones];

        Make(name).SolveAll(new RootBatch([1.01, 1.5, 2, 3, 10, 100, 1000, 1.1, 50], new double[9], ones, new double[9], roots));

        Assert.Equal(new double[9], roots);
    }

    private static IRootFinder Make(string name) => name == "newton" ? new NewtonRootFinder() : new BisectionRootFinder(new());
}
