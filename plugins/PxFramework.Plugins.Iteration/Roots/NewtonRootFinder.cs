using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Plugins.Iteration.Roots;

/// <summary>
/// Solves e^(k + (p−1) s) + e^s = 1 for s = log (r t / |z|). The left side is convex and increasing, and below the upper bound
/// neither term exceeds 1, so nothing overflows.
/// </summary>
internal sealed class NewtonRootFinder : IRootFinder
{
    /// <summary>Halley's step is cubic: after a step this small, the error is rounding.</summary>
    private const double LastStep = 2e-5;

    private const int MaxSteps = 100;

    public double Solve(in RootEquation equation) => ScalarRoot.Solve(this, equation);

    public void SolveAll(RootBatch batch) => Lanes.Run(new Kernel(batch), 0, batch.Roots.Length);

    private readonly ref struct Kernel(RootBatch batch) : ILaneKernel
    {
        private readonly RootBatch batch = batch;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>(int start, int end)
            where T : struct, ILanes<T>
        {
            for (int i = start; i < end; i += T.Count)
            {
                T magnitude = T.Load(batch.Magnitude, i), reach = magnitude / T.Load(batch.Penalty, i), m = T.Load(batch.Exponent, i) - 1;
                T logReach = T.Log(reach), k = T.Load(batch.LogCoefficient, i) + m * logReach - T.Log(magnitude);
                T upper = T.Min(0, 0 - k / m), s = T.Min(upper, T.Log(T.Load(batch.Roots, i)) - logReach), steepness = T.Max(m, 1);
                for (int count = 0; count < MaxSteps; count++)
                {
                    T power = T.Exp(k + m * s), linear = T.Exp(s), value = power + linear - 1, slope = m * power + linear;
                    T step = value * slope / T.Max(slope * slope - 0.5 * value * (m * m * power + linear), 0.5 * slope * slope);

                    // Far to the left of the root the function is flat, and the upper bound is the better guess.
                    T isFar = value < -0.5;
                    s = T.Select(isFar, upper, T.Min(upper, s - step));
                    if (T.All(T.Select(isFar, 1, steepness * T.Abs(step)) < LastStep))
                    {
                        break;
                    }
                }

                T.Select(magnitude > 0, reach * T.Exp(s), 0).Store(batch.Roots, i);
            }
        }
    }
}
