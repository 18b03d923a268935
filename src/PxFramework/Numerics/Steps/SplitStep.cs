using System.Runtime.CompilerServices;
using PxFramework.Kernels;
using PxFramework.Simd;

namespace PxFramework.Steps;

/// <summary>Steps 2 and 3: splits z into r ν + η, one block of triangles at a time while it is in the cache.</summary>
internal sealed class SplitStep
{
    private readonly AcceleratorContext z;
    private readonly IRootFinder rootFinder;

    public SplitStep(AcceleratorContext z, IRootFinder rootFinder)
    {
        this.z = z;
        this.rootFinder = rootFinder;
        Run = Blocks.Pass(z.Run, z.Triangles.Count, Split);
    }

    public Action Run { get; }

    [SkipLocalsInit]
    private void Split(int start, int end)
    {
        TriangleState state = z.Triangles;
        int count = end - start;
        Span<double> magnitude = stackalloc double[count], found = state.Roots.AsSpan(start, count);
        Span<double> along = stackalloc double[state.HasDirection ? count : 0], across = stackalloc double[along.Length];
        Lanes.Run(new MagnitudeKernel(z, start, magnitude, along, across), 0, count);
        rootFinder.SolveAll(new RootBatch(state.Law, state, start, state.Penalty[start..end], magnitude, found)
        {
            Anisotropy = state.HasDirection ? state.Anisotropy[start..end] : [],
            ShareAlong = along,
            ShareAcross = across,
            Rounding = state.Rounding,
        });
        if (state.HasDirection || state.Rounding is not null)
        {
            Lanes.Run(new DirectedSplitKernel(z, start, magnitude, found), 0, count);
        }
        else
        {
            Lanes.Run(new SplitKernel(z, start, magnitude, found), 0, count);
        }
    }
}
