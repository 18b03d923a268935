using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Plugins.Iteration.Roots;

/// <summary>Newton's method with Halley's correction on the <see cref="ScaledEquation{T}"/>, from the previous root.</summary>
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
                var equation = new ScaledEquation<T>(batch, i);
                T m = equation.M, k = equation.K, upper = equation.Upper;
                T s = T.Min(upper, T.Log(T.Load(batch.Roots, i)) - equation.LogReach), steepness = T.Max(m, 1);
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

                (equation.Reach * T.Exp(s)).Store(batch.Roots, i);
            }
        }
    }
}
