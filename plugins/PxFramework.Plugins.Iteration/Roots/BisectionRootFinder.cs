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

/// <summary>
/// Bisects the <see cref="ScaledEquations"/>, which are in log t, so that the accuracy is relative however small t is.
/// </summary>
internal sealed class BisectionRootFinder(BisectionOptions options) : IRootFinder, ICountsWork
{
    private long evaluations;

    public bool SupportsDirection => true;

    public bool SupportsRounding => true;

    public IEnumerable<KeyValuePair<string, long>> Counts => [new("evaluations", evaluations)];

    public double Solve(in RootEquation equation) => ScalarRoot.Solve(this, equation);

    public void SolveAll(RootBatch batch) => Lanes.Run(new Kernel(batch, options.Tolerance, this), 0, batch.Roots.Length);

    [SkipLocalsInit]
    private readonly ref struct Kernel(RootBatch batch, double tolerance, BisectionRootFinder owner) : ILaneKernel
    {
        private readonly RootBatch batch = batch;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>(int start, int end)
            where T : struct, ILanes<T>
        {
            Span<double> memory = stackalloc double[ScaledEquations.Memory];
            long evaluated = 0;
            for (int first = start; first < end; first += ScaledEquations.GroupSize)
            {
                var equations = new ScaledEquations(batch, first, Math.Min(ScaledEquations.GroupSize, end - first), memory);
                equations.SetUp<T>();

                // The bracket is s ± 2 step. It starts above the ceiling, and reaches below the floor.
                double step = 512, above = equations.IsRounded ? 100 : 1;
                for (int i = 0; i < equations.S.Length; i += T.Count)
                {
                    (T.Load(equations.Ceiling, i) + (above - 2 * step)).Store(equations.S, i);
                }

                for (; 2 * step > tolerance; step /= 2)
                {
                    evaluated += equations.S.Length;
                    equations.AskLaw<T>(equations.AllVectors<T>());
                    for (int i = 0; i < equations.S.Length; i += T.Count)
                    {
                        T s = T.Load(equations.S, i) + T.Select(equations.At<T>(i).Value > 1, step, -step);
                        T.Select(T.Load(equations.Ceiling, i) > ScaledEquations.LogFloor, s, ScaledEquations.LogFloor)
                            .Store(equations.S, i);
                    }
                }

                equations.StoreRoots<T>();
            }

            Interlocked.Add(ref owner.evaluations, evaluated);
        }
    }
}
