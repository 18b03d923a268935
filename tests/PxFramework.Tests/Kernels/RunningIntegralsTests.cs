namespace PxFramework.Tests.Kernels;

public sealed class RunningIntegralsTests
{
    [Theory]
    [InlineData(1e-3, 1e-11)]
    [InlineData(1e-8, 1e-6)]
    [InlineData(1e-12, 1e-3)]
    public void A_function_with_few_digits_is_integrated_to_those_with_bounded_work(double t, double tolerance)
    {
        int calls = 0;
        var integrals = new RunningIntegrals(1, (_, s) =>
        {
            calls++;
            return Math.Exp(s) - 1;
        });

        Near.Relative(t * t / 2 * (1 + t / 3 + t * t / 12 + t * t * t / 60), integrals.UpTo(0, t), tolerance);
        Assert.InRange(calls, 1, 20_000);
    }

    [Fact]
    public void A_root_and_several_jumps_keep_their_digits()
    {
        var integrals = new RunningIntegrals(1, (_, s) => Math.Sqrt(s) + Math.Floor(7 * s));

        Near.Relative(2.0 / 3 + 3, integrals.UpTo(0, 1), 1e-10);
    }
}
