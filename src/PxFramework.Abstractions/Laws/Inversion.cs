namespace PxFramework;

/// <summary>Solves log h(t) = a target by Newton's method in log t, and by bisection where that leaves its bracket.</summary>
internal static class Inversion
{
    private const int GroupSize = 16, MostSteps = 120;
    private const double Tolerance = 1e-9;

    public static void Run(Material material, int first, ReadOnlySpan<double> targets, Span<double> logT)
    {
        for (int start = 0; start < targets.Length; start += GroupSize)
        {
            int count = Math.Min(GroupSize, targets.Length - start);
            RunGroup(material, first + start, targets.Slice(start, count), logT.Slice(start, count));
        }
    }

    private static void RunGroup(Material material, int first, ReadOnlySpan<double> targets, Span<double> s)
    {
        Span<double> values = stackalloc double[s.Length], growth = stackalloc double[s.Length];
        Span<double> low = stackalloc double[s.Length], high = stackalloc double[s.Length];
        low.Fill(double.NegativeInfinity);
        high.Fill(double.PositiveInfinity);
        foreach (ref double guess in s)
        {
            guess = double.IsNaN(guess) ? 0 : Math.Clamp(guess, Material.LogLeast, Material.LogMost);
        }

        for (int step = 0, moving = 1; moving > 0 && step < MostSteps; step++)
        {
            material.Excess(first, s, values, growth);
            moving = 0;
            for (int i = 0; i < s.Length; i++)
            {
                double miss = targets[i] <= Material.LogLeast ? 0 : values[i] - targets[i];
                (low[i], high[i]) = miss < 0 ? (s[i], high[i]) : (low[i], s[i]);
                double next = miss == 0 ? s[i] : Math.Clamp(s[i] - miss / growth[i], Material.LogLeast, Material.LogMost);
                bool isAstray = !(next > low[i] && next < high[i]) || (step > 8 && step % 2 == 0);
                next = Math.Abs(next - s[i]) > Tolerance && isAstray && double.IsFinite(low[i] + high[i])
                    ? (low[i] + high[i]) / 2
                    : next;
                moving += Math.Abs(next - s[i]) > Tolerance ? 1 : 0;
                s[i] = next;
            }
        }

        for (int i = 0; i < s.Length; i++)
        {
            s[i] = targets[i] <= Material.LogLeast ? 2 * Material.LogLeast : low[i] >= Material.LogMost ? double.PositiveInfinity : s[i];
        }
    }
}
