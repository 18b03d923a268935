using System.Numerics;
using System.Runtime.CompilerServices;
using PxFramework.Simd;
using static PxFramework.Plugins.Iteration.Roots.ScaledEquations;

namespace PxFramework.Plugins.Iteration.Roots;

/// <summary>
/// Newton's method with Halley's correction on the logarithms of the <see cref="ScaledEquations"/>, from the previous root. For a
/// power those are convex and nearly straight. For other laws, a step that leaves the bracket found so far becomes a bisection.
/// </summary>
internal sealed class NewtonRootFinder : IRootFinder, ICountsWork
{
    /// <summary>After a step this small, the error is rounding: Halley's step is cubic for a power, and else quadratic.</summary>
    private const double LastPowerStep = 2e-5, LastStep = 3e-7;

    /// <summary>From the first count on, every other step is a bisection.</summary>
    private const int PatientSteps = 10, MaxSteps = 140;

    private const double Unknown = 1e4, Rounding = 4e-16;

    private long evaluations;

    public bool SupportsDirection => true;

    public IEnumerable<KeyValuePair<string, long>> Counts => [new("evaluations", evaluations)];

    public double Solve(in RootEquation equation) => ScalarRoot.Solve(this, equation);

    public void SolveAll(RootBatch batch) => Lanes.Run(new Kernel(batch, this), 0, batch.Roots.Length);

    [SkipLocalsInit]
    private readonly ref struct Kernel(RootBatch batch, NewtonRootFinder owner) : ILaneKernel
    {
        private readonly RootBatch batch = batch;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>(int start, int end)
            where T : struct, ILanes<T>
        {
            Span<double> memory = stackalloc double[Memory], low = stackalloc double[GroupSize];
            Span<double> high = stackalloc double[GroupSize];
            Span<double> misses = stackalloc double[GroupSize], proposals = stackalloc double[GroupSize];
            long evaluated = 0;
            for (int first = start, size = SizeFor<T>(); first < end; first += size)
            {
                var equations = new ScaledEquations(batch, first, Math.Min(size, end - first), memory);
                equations.SetUp<T>();
                for (int i = 0; i < equations.S.Length; i += T.Count)
                {
                    T previous = T.Load(batch.Roots, first + i), ceiling = T.Load(equations.Ceiling, i);
                    T.Select(previous > 0, T.Min(ceiling, T.Log(previous)), ceiling).Store(equations.S, i);
                    ((T)(-Unknown)).Store(low, i);
                    (ceiling + 1).Store(high, i);
                }

                // One bit for each vector of equations that is still moving.
                ulong moving = equations.AllVectors<T>();
                for (int step = 0; moving != 0 && step < MaxSteps; step++)
                {
                    evaluated += T.Count * BitOperations.PopCount(moving);
                    equations.AskLaw<T>(moving);
                    Propose<T>(equations, moving, misses, proposals);
                    moving = Step<T>(equations, misses, proposals, low, high, moving, step >= PatientSteps && step % 2 == 0);
                }

                equations.StoreRoots<T>();
            }

            Interlocked.Add(ref owner.evaluations, evaluated);
        }

        /// <summary>
        /// Halley's step. Each stage has a short loop of its own, so that the processor works on several vectors at once, and
        /// does not wait through one long chain of divisions.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private static void Propose<T>(in ScaledEquations equations, ulong moving, Span<double> misses, Span<double> steps)
            where T : struct, ILanes<T>
        {
            Span<double> rates = stackalloc double[GroupSize], bends = stackalloc double[GroupSize];
            for (ulong left = moving; left != 0; left &= left - 1)
            {
                int i = BitOperations.TrailingZeroCount(left) * T.Count;
                (T value, T slope, T bend, T goal, T cutOff) = equations.At<T>(i);
                T inverse = 1 / value;
                T.Select(T.Abs(value - goal) < Rounding, 1, value / T.Max(goal, Lanes.Tiny)).Store(misses, i);
                T.Max(slope * inverse, 1e-100).Store(rates, i);
                (bend * inverse).Store(bends, i);
                cutOff.Store(steps, i);
            }

            for (ulong left = moving; left != 0; left &= left - 1)
            {
                int i = BitOperations.TrailingZeroCount(left) * T.Count;
                T miss = T.Log(T.Load(misses, i)) + T.Load(steps, i), rate = T.Load(rates, i), square = rate * rate;
                T halley = square - 0.5 * miss * (T.Load(bends, i) - square);
                miss.Store(misses, i);
                (miss * rate / T.Min(2 * square, T.Max(0.5 * square, halley))).Store(steps, i);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private static ulong Step<T>(
            in ScaledEquations equations, Span<double> misses, Span<double> steps, Span<double> lows,
            Span<double> highs, ulong moving, bool bisects)
            where T : struct, ILanes<T>
        {
            double last = equations.Batch.IsPowerLaw ? LastPowerStep : LastStep;
            for (ulong left = moving; left != 0; left &= left - 1)
            {
                int vector = BitOperations.TrailingZeroCount(left), i = vector * T.Count;
                T s = T.Load(equations.S, i), miss = T.Load(misses, i);
                T next = T.Max(LogFloor, T.Min(T.Load(equations.Ceiling, i), s - T.Load(steps, i)));
                T low = T.Select(miss < 0, s, T.Load(lows, i)), high = T.Select(miss < 0, T.Load(highs, i), s);
                T size = T.Abs(next - s) * T.Max(T.Load(equations.Growth, i), 1);
                T room = bisects ? 0 : T.Min(next - low, high - next);
                T middle = T.Select(high - low < 0.5 * Unknown, 0.5 * (low + high), next);
                next = T.Select(size < last, next, T.Select(room > 0, next, middle));
                next.Store(equations.S, i);
                low.Store(lows, i);
                high.Store(highs, i);
                moving = T.All(T.Select(high - low < 1e-14 * T.Max(1, T.Abs(s)), 0, size) < last)
                    ? moving & ~(1UL << vector)
                    : moving;
            }

            return moving;
        }
    }
}
