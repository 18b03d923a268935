using CsCheck;

namespace PxFramework.Testing;

/// <summary>Property tests that draw the same cases in every run. CsCheck's own seed fixes only the first case.</summary>
internal static class Seeded
{
    public static void ForAll<T>(this Gen<T> cases, int count, Action<T> check)
    {
        var random = new PCG(1, 20_22);
        for (int i = 0; i < count; i++)
        {
            T sample = cases.Generate(random, null, out _);
            try
            {
                check(sample);
            }
            catch (Exception exception)
            {
                throw new InvalidOperationException($"The property fails for case {i}: {sample}", exception);
            }
        }
    }

    /// <summary>Uniform in [from, to].</summary>
    public static Gen<double> Between(double from, double to) => Gen.Int[0, 1_000_000].Select(step => from + (to - from) * step / 1e6);

    public static Gen<double> Decades(double from, double to) => Between(from, to).Select(power => Math.Pow(10, power));
}
