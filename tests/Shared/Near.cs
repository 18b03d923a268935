namespace PxFramework.Testing;

internal static class Near
{
    public static void Relative(double expected, double actual, double tolerance) =>
        Assert.True(Math.Abs(actual - expected) <= tolerance * Math.Abs(expected),
            $"Expected {expected:R} within a factor of 1 ± {tolerance}, but got {actual:R}.");

    /// <summary>In the maximum norm, relative to the largest expected value.</summary>
    public static void Everywhere(ReadOnlySpan<double> expected, ReadOnlySpan<double> actual, double tolerance)
    {
        Assert.Equal(expected.Length, actual.Length);
        double error = expected.ToArray().Zip(actual.ToArray(), (a, b) => Math.Abs(a - b)).Aggregate(Math.Max) / expected.ToArray().Max(Math.Abs);
        Assert.True(error <= tolerance, $"The relative error is {error}, above {tolerance}.");
    }
}
