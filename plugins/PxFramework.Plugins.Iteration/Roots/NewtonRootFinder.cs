using System.Numerics;
using System.Runtime.CompilerServices;
using PxFramework.Simd;
using static PxFramework.Plugins.Iteration.Roots.ScaledEquations;

namespace PxFramework.Plugins.Iteration.Roots;

/// <summary>
/// Newton's method on the <see cref="ScaledEquations"/>, from the previous root, with a correction that makes it exact for a
/// constant plus an exponential. A step that leaves the bracket found so far becomes a bisection.
/// </summary>
internal sealed class NewtonRootFinder : IRootFinder, ICountsWork
{
    /// <summary>After a step this small, the error is rounding: the step is cubic for a power, and else quadratic.</summary>
    private const double LastPowerStep = 2e-5, LastStep = 3e-7;

    /// <summary>From the first count on, every other step is a bisection.</summary>
    private const int PatientSteps = 10, MaxSteps = 140;

    private const double Unknown = 1e4, Noise = 8e-16;

    /// <summary>Where the fitted exponential never reaches 1, a step lets it fall to this share, and another term takes over.</summary>
    private const double LeastRest = 0.01;

    private long evaluations;

    public bool SupportsDirection => true;

    public bool SupportsRounding => true;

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
                    (equations.IsRounded ? Unknown : ceiling + 1).Store(high, i);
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
        /// The step to where c + d e^(−λ s), fitted to F, F′ and F″, is 1. Far below the root it is Newton's for log F.
        /// Each stage has a short loop of its own, so that the processor works on several vectors at once, and
        /// does not wait through one long chain of divisions.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private static void Propose<T>(in ScaledEquations equations, ulong moving, Span<double> misses, Span<double> steps)
            where T : struct, ILanes<T>
        {
            Span<double> arguments = stackalloc double[GroupSize], factors = stackalloc double[GroupSize];
            for (ulong left = moving; left != 0; left &= left - 1)
            {
                int i = BitOperations.TrailingZeroCount(left) * T.Count;
                (T value, T fall, T bend, T cutOff) = equations.At<T>(i);
                T inverse = 1 / T.Max(fall, 1e-250), miss = T.Select(T.Abs(value - 1) < Noise, 0, value - 1);
                T newton = miss * inverse, rate = bend * inverse, reach = newton * rate, isFar = value > 2;
                T isNear = T.Abs(reach) < 1e-4, series = newton * (1 + reach * (0.5 + reach * (1.0 / 3)));
                T.Select(isFar, value, T.Min(T.Max(1 - reach, LeastRest), 1e300)).Store(arguments, i);
                T.Select(isFar, value * inverse, T.Select(isNear, 0, -1 / rate)).Store(factors, i);
                T beyond = cutOff / T.Max(T.Load(equations.Growth, i), 1);
                (T.Select(isFar, 0, T.Select(isNear, series, 0)) - beyond).Store(steps, i);
                miss.Store(misses, i);
            }

            for (ulong left = moving; left != 0; left &= left - 1)
            {
                int i = BitOperations.TrailingZeroCount(left) * T.Count;
                T log = T.Log(T.Load(arguments, i)), step = T.Load(steps, i) + T.Load(factors, i) * log;

                // μ / (t g) falls at least as fast as 1 / t, which bounds a rounded root that is beyond the ceiling.
                T room = T.Load(equations.Ceiling, i) - T.Load(equations.S, i);
                T.Min(step, equations.IsRounded ? T.Max(room, 2 + T.Max(log, 0)) : room).Store(steps, i);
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
                T next = T.Max(LogFloor, s + T.Load(steps, i));
                T low = T.Select(miss > 0, s, T.Load(lows, i)), high = T.Select(miss > 0, T.Load(highs, i), s);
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
