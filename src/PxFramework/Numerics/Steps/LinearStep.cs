using System.Runtime.CompilerServices;
using PxFramework.Discretization;
using PxFramework.Kernels;
using PxFramework.Simd;

namespace PxFramework.Steps;

/// <summary>
/// Step 1. It solves for the correction to the last u, so the error of the linear solve, whether from a tolerance or from
/// a penalty that spans many decades, shrinks with the correction and never limits the result.
/// </summary>
internal sealed class LinearStep
{
    private readonly WorkingValues u;
    private readonly ForceBalance balance;
    private readonly StepSystem system;
    private readonly Action findForces;
    private readonly Action findGradients;

    public LinearStep(
        Geometry geometry, TriangleState state, WorkingValues u, ForceBalance balance, StepSystem system, RunContext run)
    {
        this.u = u;
        this.balance = balance;
        this.system = system;
        findForces = Blocks.Pass(run, geometry.Count, (start, end) =>
            Lanes.Run(new ForceKernel(geometry, state, balance.Force1, balance.Force2), start, end));
        findGradients = Blocks.Pass(run, geometry.Count, (start, end) =>
            Lanes.Run(new GradientKernel(geometry, state, u.Offsets), start, end));
        findGradients();
    }

    /// <summary>The number of steps taken.</summary>
    public int Count { get; private set; }

    /// <summary>The Euclidean norm of the last correction over that of the u before it.</summary>
    public double RelativeChange { get; private set; }

    public double LargestChange { get; private set; }

    public void Advance()
    {
        findForces();
        Apply(system.Solve(balance.Imbalance(u.Offsets)));
        findGradients();
        Count++;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Apply(double[] correction)
    {
        double[] offsets = u.Offsets;
        int[] vertexOf = system.VertexOf;
        double size = u.SquaredNorm(), change = 0;
        for (int i = 0; i < correction.Length; i++)
        {
            offsets[vertexOf[i]] += correction[i];
            change += correction[i] * correction[i];
        }

        u.Centre();
        RelativeChange = Math.Sqrt(Vectors.Ratio(change, size));
        LargestChange = Vectors.MaxAbs(correction);
    }
}
