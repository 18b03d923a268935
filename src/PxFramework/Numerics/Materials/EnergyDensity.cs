using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Materials;

/// <summary>The energy density G(t) = ∫ g, and its conjugate G*(s) = max (s t − G(t)), for a block of triangles.</summary>
[SkipLocalsInit]
internal static class EnergyDensity
{
    /// <summary>G(t) = t (g(0) + fullness · h(t)).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Primal(WorkingLaw law, int first, ReadOnlySpan<double> logT, Span<double> density)
    {
        Span<double> thresholds = stackalloc double[logT.Length], logExcess = stackalloc double[logT.Length];
        law.Thresholds(first, thresholds);
        law.Excess(first, logT, logExcess, density);
        law.Fullness(first, logT, density);
        Lanes.Run(new PrimalKernel(logT, thresholds, logExcess, density), 0, logT.Length);
    }

    /// <summary>G*(s) = t h(t) (1 − fullness) at the t with g(t) = s. It is 0 up to g(0), and +∞ beyond the law's bound.</summary>
    /// <param name="law">The law.</param>
    /// <param name="first">The first triangle.</param>
    /// <param name="flux">s.</param>
    /// <param name="logT">A guess at log t on entry, and log t on return.</param>
    /// <param name="density">Receives G*.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Dual(WorkingLaw law, int first, ReadOnlySpan<double> flux, Span<double> logT, Span<double> density)
    {
        Span<double> logExcess = stackalloc double[logT.Length], held = stackalloc double[logT.Length];
        law.Thresholds(first, logExcess);
        Lanes.Run(new ExcessKernel(flux, logExcess), 0, logT.Length);
        law.Invert(first, logExcess, logT);
        for (int i = 0; i < held.Length; i++)
        {
            held[i] = double.IsFinite(logT[i]) ? logT[i] : 0;
        }

        law.Fullness(first, held, density);
        if (!law.IsPowerLaw)
        {
            AllowForJumps(law, first, held, logExcess, density);
        }

        Lanes.Run(new DualKernel(logT, logExcess, density), 0, logT.Length);
    }

    /// <summary>G(|∇u|), with this law and that state's gradients.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AtGradients(WorkingLaw law, TriangleState state, int first, Span<double> density)
    {
        var batch = new LawBatch(stackalloc double[LawBatch.Width * density.Length]);
        batch.Ask(state, first, state.GradX, state.GradY, 0);
        Primal(law, first, batch.LogT, density);
    }

    /// <summary>G(t) on one triangle.</summary>
    public static double Primal(WorkingLaw law, int triangle, double t)
    {
        double density = 0;
        Primal(law, triangle, [Math.Log(Math.Max(t, Lanes.Tiny))], new Span<double>(ref density));
        return density;
    }

    /// <summary>G*(s) on one triangle, and the t at which the flux is s.</summary>
    public static (double Density, double T) Dual(WorkingLaw law, int triangle, double flux)
    {
        (double logT, double density) = (0, 0);
        Dual(law, triangle, [flux], new Span<double>(ref logT), new Span<double>(ref density));
        return (density, Math.Exp(logT));
    }

    /// <summary>
    /// Where the law jumps past s, h(t) is not the excess of s, and the fullness is a share of the former.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AllowForJumps(
        WorkingLaw law, int first, ReadOnlySpan<double> logT, ReadOnlySpan<double> logExcess, Span<double> fullness)
    {
        Span<double> reached = stackalloc double[logT.Length], growth = stackalloc double[logT.Length];
        law.Excess(first, logT, reached, growth);
        for (int i = 0; i < reached.Length; i++)
        {
            double miss = reached[i] - logExcess[i];
            fullness[i] = Math.Abs(miss) < 1e-8
                ? fullness[i] * (1 + miss)
                : Math.Min(1, fullness[i] * Math.Exp(Math.Min(miss, 100)));
        }
    }

    private readonly ref struct PrimalKernel(
        ReadOnlySpan<double> logT, ReadOnlySpan<double> thresholds, ReadOnlySpan<double> logExcess, Span<double> density)
        : ILaneKernel
    {
        private readonly ReadOnlySpan<double> logT = logT, thresholds = thresholds, logExcess = logExcess;
        private readonly Span<double> density = density;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>(int start, int end)
            where T : struct, ILanes<T>
        {
            for (int i = start; i < end; i += T.Count)
            {
                T log = T.Load(logT, i);
                T value = T.Exp(log) * T.Load(thresholds, i) + T.Load(density, i) * T.Exp(log + T.Load(logExcess, i));
                T.Select(log > Lanes.LogTinyLength, value, 0).Store(density, i);
            }
        }
    }

    /// <summary>Turns each threshold into the logarithm of the flux beyond it.</summary>
    private readonly ref struct ExcessKernel(ReadOnlySpan<double> flux, Span<double> values) : ILaneKernel
    {
        /// <summary>The logarithm of 0 in any units.</summary>
        private const double None = -1e15;

        private readonly ReadOnlySpan<double> flux = flux;
        private readonly Span<double> values = values;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>(int start, int end)
            where T : struct, ILanes<T>
        {
            for (int i = start; i < end; i += T.Count)
            {
                T excess = T.Load(flux, i) - T.Load(values, i);
                T.Select(excess > 0, T.Log(excess), None).Store(values, i);
            }
        }
    }

    private readonly ref struct DualKernel(
        ReadOnlySpan<double> logT, ReadOnlySpan<double> logExcess, Span<double> density) : ILaneKernel
    {
        private readonly ReadOnlySpan<double> logT = logT, logExcess = logExcess;
        private readonly Span<double> density = density;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>(int start, int end)
            where T : struct, ILanes<T>
        {
            for (int i = start; i < end; i += T.Count)
            {
                T log = T.Load(logT, i) + T.Load(logExcess, i);
                T value = T.Select(log > -Lanes.LogRange, (1 - T.Load(density, i)) * T.Exp(log), 0);
                T.Select(log < Lanes.LogRange, value, double.PositiveInfinity).Store(density, i);
            }
        }
    }
}
