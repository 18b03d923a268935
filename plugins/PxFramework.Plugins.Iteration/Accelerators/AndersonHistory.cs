using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Plugins.Iteration.Accelerators;

/// <summary>
/// The last few residuals f and differences Δ of the images w + ω f, newest first. They shrink as the iteration converges,
/// so single precision costs no accuracy, and it halves the memory traffic.
/// </summary>
internal sealed class AndersonHistory
{
    private readonly AcceleratorContext context;
    private readonly double relaxation;
    private readonly Pair[] residuals;

    /// <summary>Δ₀ is the newest image less the one before. The last entry holds the step just taken, until it becomes the next Δ₀.</summary>
    private readonly Pair[] differences;
    private readonly BlockSums sums;
    private readonly double[] products;
    private readonly double[] gamma;
    private readonly Action<int> recordBlock;
    private readonly Action<int> advanceBlock;
    private int mixed;

    public AndersonHistory(AcceleratorContext context, int capacity, double relaxation)
    {
        this.context = context;
        this.relaxation = relaxation;
        int triangles = context.Triangles.Count;
        residuals = [.. Enumerable.Range(0, capacity).Select(_ => new Pair(triangles))];
        differences = [.. Enumerable.Range(0, Math.Max(capacity - 1, 1)).Select(_ => new Pair(triangles))];
        sums = new BlockSums(triangles, capacity);
        products = new double[capacity];
        gamma = new double[capacity];
        recordBlock = block => Lanes.RunBlock(new RecordKernel(this, block), block, triangles);
        advanceBlock = block => Lanes.RunBlock(new AdvanceKernel(this), block, triangles);
    }

    /// <summary>The number of residuals that are kept.</summary>
    public int Count { get; private set; }

    public void Restart() => Count = 0;

    public void KeepOnlyNewest() => Count = 1;

    /// <summary>
    /// Stores the new residual, and returns its inner products with all that are kept, weighted by area alone. The energy's
    /// weight r would hide the soft places, and let rounding in the stiff ones steer them.
    /// </summary>
    public ReadOnlySpan<double> Record()
    {
        Rotate(residuals);
        Rotate(differences);
        Count = Math.Min(Count + 1, residuals.Length);
        sums.Collect(context.Run, recordBlock);
        for (int j = 0; j < Count; j++)
        {
            products[j] = sums.Total(j);
        }

        return products.AsSpan(0, Count);
    }

    /// <summary>Sets z = η + r (ν + ω f − Σ γⱼ Δⱼ).</summary>
    public void Advance(ReadOnlySpan<double> coefficients)
    {
        coefficients.CopyTo(gamma);
        mixed = coefficients.Length;
        context.Run.For(Lanes.BlockCount(context.Triangles.Count), advanceBlock);
    }

    private static void Rotate(Pair[] ring)
    {
        Pair last = ring[^1];
        Array.Copy(ring, 0, ring, 1, ring.Length - 1);
        ring[0] = last;
    }

    private sealed class Pair(int count)
    {
        public float[] X { get; } = GC.AllocateUninitializedArray<float>(count);

        public float[] Y { get; } = GC.AllocateUninitializedArray<float>(count);
    }

    [SkipLocalsInit]
    private readonly struct RecordKernel(AndersonHistory history, int block) : ILaneKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>(int start, int end)
            where T : struct, ILanes<T>
        {
            TriangleState state = history.context.Triangles;
            Pair newest = history.residuals[0];
            Span<double> weightedX = stackalloc double[end - start], weightedY = stackalloc double[end - start];
            for (int i = start; i < end; i += T.Count)
            {
                (T.Load(state.GradientX, i) - T.Load(state.NuX, i)).Store(newest.X, i);
                (T.Load(state.GradientY, i) - T.Load(state.NuY, i)).Store(newest.Y, i);
                T weight = T.Load(state.Area, i);
                (weight * T.Load(newest.X, i)).Store(weightedX, i - start);
                (weight * T.Load(newest.Y, i)).Store(weightedY, i - start);
            }

            for (int j = 0; j < history.Count; j++)
            {
                float[] x = history.residuals[j].X;
                float[] y = history.residuals[j].Y;
                T sumX = 0;
                T sumY = 0;
                for (int i = start; i < end; i += T.Count)
                {
                    sumX += T.Load(weightedX, i - start) * T.Load(x, i);
                    sumY += T.Load(weightedY, i - start) * T.Load(y, i);
                }

                history.sums.Of(block)[j] += T.Sum(sumX + sumY);
            }

            // Δ₀ = the last step + ω (f₀ − f₁).
            for (int i = start; i < end && history.Count > 1; i += T.Count)
            {
                (Pair step, Pair before) = (history.differences[0], history.residuals[1]);
                (T.Load(step.X, i) + history.relaxation * (T.Load(newest.X, i) - T.Load(before.X, i))).Store(step.X, i);
                (T.Load(step.Y, i) + history.relaxation * (T.Load(newest.Y, i) - T.Load(before.Y, i))).Store(step.Y, i);
            }
        }
    }

    private readonly struct AdvanceKernel(AndersonHistory history) : ILaneKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>(int start, int end)
            where T : struct, ILanes<T>
        {
            TriangleState state = history.context.Triangles;
            Pair[] differences = history.differences;
            T relaxation = history.relaxation;
            for (int i = start; i < end; i += T.Count)
            {
                T nuX = T.Load(state.NuX, i), nuY = T.Load(state.NuY, i);
                T stepX = relaxation * (T.Load(state.GradientX, i) - nuX), stepY = relaxation * (T.Load(state.GradientY, i) - nuY);
                for (int j = 0; j < history.mixed; j++)
                {
                    T gamma = history.gamma[j];
                    stepX -= gamma * T.Load(differences[j].X, i);
                    stepY -= gamma * T.Load(differences[j].Y, i);
                }

                stepX.Store(differences[^1].X, i);
                stepY.Store(differences[^1].Y, i);
                (T x, T y) = PenaltyTensor.Times(state, i, nuX + stepX, nuY + stepY);
                (T.Load(state.EtaX, i) + x).Store(history.context.ZX, i);
                (T.Load(state.EtaY, i) + y).Store(history.context.ZY, i);
            }
        }
    }
}
