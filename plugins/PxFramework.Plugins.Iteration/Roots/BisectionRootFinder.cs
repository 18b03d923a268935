using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Plugins.Iteration.Roots;

internal sealed record BisectionOptions
{
    [Description("The relative accuracy of each root.")]
    [Range(1e-16, 1e-3)]
    public double Tolerance { get; init; } = 1e-14;
}

/// <summary>Bisects the <see cref="ScaledEquation{T}"/>, which is in log t, so that the accuracy is relative however small t is.</summary>
internal sealed class BisectionRootFinder(BisectionOptions options) : IRootFinder
{
    private const double Ln2 = 0.6931471805599453;

    public double Solve(in RootEquation equation) => ScalarRoot.Solve(this, equation);

    public void SolveAll(RootBatch batch) => Lanes.Run(new Kernel(batch, options.Tolerance), 0, batch.Roots.Length);

    private readonly ref struct Kernel(RootBatch batch, double tolerance) : ILaneKernel
    {
        private readonly RootBatch batch = batch;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>(int start, int end)
            where T : struct, ILanes<T>
        {
            for (int i = start; i < end; i += T.Count)
            {
                var equation = new ScaledEquation<T>(batch, i);
                T m = equation.M, k = equation.K;

                // At the root the larger term is between 1/2 and 1.
                T lower = T.Min(-Ln2, 0 - (k + Ln2) / m), width = equation.Upper - lower;
                while (T.Sum(width) > tolerance)
                {
                    width *= 0.5;
                    T middle = lower + width;
                    lower = T.Select(T.Exp(k + m * middle) + T.Exp(middle) < 1, middle, lower);
                }

                (equation.Reach * T.Exp(lower + 0.5 * width)).Store(batch.Roots, i);
            }
        }
    }
}
