using PxFramework.Kernels;
using PxFramework.Simd;

namespace PxFramework.Solving;

/// <summary>Steps 2 and 3: splits z into r ν + η, one block of triangles at a time while it is in the cache.</summary>
internal sealed class SplitStep
{
    private readonly AcceleratorContext z;
    private readonly IRootFinder rootFinder;
    private readonly double[] roots;
    private readonly Action<int> splitBlock;

    public SplitStep(AcceleratorContext z, IRootFinder rootFinder)
    {
        (this.z, this.rootFinder) = (z, rootFinder);
        roots = new double[z.Triangles.Count];
        splitBlock = Split;
    }

    public void Run() => z.Run.For(Lanes.BlockCount(roots.Length), splitBlock);

    private void Split(int block)
    {
        TriangleState state = z.Triangles;
        int start = block * Lanes.BlockSize;
        Range range = start..Math.Min(roots.Length, start + Lanes.BlockSize);
        Span<double> magnitude = stackalloc double[range.End.Value - start];

        Lanes.Run(new MagnitudeKernel(z.ZX[range], z.ZY[range], state.Penalty[range], magnitude), 0, magnitude.Length);
        var batch = new RootBatch(state.Exponent[range], state.LogCoefficient[range], state.Penalty[range], magnitude, roots.AsSpan(range));
        rootFinder.SolveAll(batch);
        Lanes.Run(new SplitKernel(batch, z.ZX[range], z.ZY[range], state, start), 0, magnitude.Length);
    }
}
