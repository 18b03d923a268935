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
        }, () => false);

        Near.Relative(t * t / 2 * (1 + t / 3 + t * t / 12 + t * t * t / 60), integrals.UpTo(0, t), tolerance);
        Assert.InRange(calls, 1, 20_000);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_root_and_several_jumps_keep_their_digits(bool isUniform)
    {
        var integrals = new RunningIntegrals(1, (_, s) => Math.Sqrt(s) + Math.Floor(7 * s), () => isUniform);

        Near.Relative(2.0 / 3 + 3, integrals.UpTo(0, 1), 1e-10);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_knee_is_found_however_far_below_the_limit_it_lies(bool isUniform) =>
        Assert.All([4.0, 400, 4e4], t => Near.Relative(
            t * t / 2 + 5 * (1 - (1 + t) * Math.Exp(-t)),
            new RunningIntegrals(1, (_, s) => s * (1 + 5 * Math.Exp(-s)), () => isUniform).UpTo(0, t),
            1e-11));

    [Theory]
    [InlineData(0.39, 0.02)]
    [InlineData(0.7137, 0.001)]
    [InlineData(0.0123, 1e-4)]
    public void A_narrow_bump_in_a_law_that_is_the_same_everywhere_is_found(double place, double width)
    {
        var integrals = new RunningIntegrals(1, (_, s) => s + width * Math.Exp(-Math.Pow((s - place) / width, 2)), () => true);

        Near.Relative(0.5 + width * width * Math.Sqrt(Math.PI), integrals.UpTo(0, 1), 1e-11);
    }
}
