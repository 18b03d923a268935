using System.Diagnostics;
using System.Runtime.CompilerServices;
using PxFramework.Discretization;
using PxFramework.Kernels;
using PxFramework.Simd;

namespace PxFramework.Solving;

/// <summary>
/// Step 1. It solves for the correction to the last u, so the error of the linear solve, whether from a tolerance or from
/// a penalty that spans many decades, shrinks with the correction and never limits the result.
/// </summary>
internal sealed class LinearStep
{
    private readonly Iterate iterate;
    private readonly ILinearSolver solver;
    private readonly PenaltyMatrix matrix;
    private readonly Action<int> findForces;
    private readonly Action<int> findGradients;
    private readonly double[] imbalance;
    private readonly double[] rightHandSide;
    private readonly double[] correction;
    private bool analyzed;
    private double? drag;

    public LinearStep(Iterate iterate, ILinearSolver solver)
    {
        (this.iterate, this.solver) = (iterate, solver);
        matrix = new PenaltyMatrix(iterate.Problem, iterate.Units.MassFactor, iterate.Run);
        imbalance = new double[iterate.U.Length];
        (rightHandSide, correction) = (new double[matrix.System.Size], new double[matrix.System.Size]);
        Geometry geometry = iterate.Problem.Geometry;
        findForces = block => Lanes.RunBlock(new ForceKernel(geometry, iterate.Triangles, Force1, Force2), block, geometry.Count);
        findGradients = block => Lanes.RunBlock(new GradientKernel(geometry, iterate.Triangles, iterate.U), block, geometry.Count);
        iterate.Run.For(Blocks, findGradients);
    }

    /// <summary>∫ σ·∇φ₁ on each triangle. It borrows the memory of z, which is free outside steps 2 and 3.</summary>
    public Span<double> Force1 => iterate.ForAccelerator.ZX;

    public Span<double> Force2 => iterate.ForAccelerator.ZY;

    /// <summary>The Euclidean norm of the last correction over that of the u before it.</summary>
    public double RelativeChange { get; private set; }

    public double LargestChange { get; private set; }

    public TimeSpan Analyzing { get; private set; }

    public TimeSpan Factorizing { get; private set; }

    public TimeSpan Solving { get; private set; }

    /// <summary>
    /// The largest share of a step that the matrix's diagonal shift swallows: max A⁻¹ (shift · diagonal), between 0 and 1.
    /// Near 1, some part of the domain hardly moves whatever its imbalance, so small steps mean nothing.
    /// </summary>
    public double Drag => drag ??= MeasureDrag();

    private int Blocks => Lanes.BlockCount(iterate.Triangles.Count);

    /// <summary>Returns false if there is nothing to factorise, because every vertex is fixed.</summary>
    public bool Factorize()
    {
        if (matrix.System.Size == 0)
        {
            return false;
        }

        long start = Stopwatch.GetTimestamp();
        if (!analyzed)
        {
            solver.Analyze(matrix.System);
            (analyzed, Analyzing, start) = (true, Stopwatch.GetElapsedTime(start), Stopwatch.GetTimestamp());
        }

        drag = null;
        matrix.Assemble(iterate.Triangles.R);
        solver.Factorize(matrix.System);
        Factorizing += Stopwatch.GetElapsedTime(start);
        return true;
    }

    public void Advance()
    {
        iterate.Run.For(Blocks, findForces);
        SolveForForces();
        ApplyCorrection();
        iterate.Run.For(Blocks, findGradients);
    }

    /// <summary>load − M u − ∫ σ·∇φ at every vertex, for the σ of the last step 1. At a fixed vertex it is the reaction.</summary>
    public double[] Reactions()
    {
        Geometry geometry = iterate.Problem.Geometry;
        TriangleState state = iterate.Triangles;
        for (int t = 0; t < geometry.Count; t++)
        {
            Force1[t] = geometry.Area[t] * (state.SigX[t] * geometry.X1[t] + state.SigY[t] * geometry.Y1[t]);
            Force2[t] = geometry.Area[t] * (state.SigX[t] * geometry.X2[t] + state.SigY[t] * geometry.Y2[t]);
        }

        GatherImbalance();
        return imbalance;
    }

    /// <summary>The change of the unknowns that balances the load against <see cref="Force1"/> and <see cref="Force2"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<double> SolveForForces()
    {
        GatherImbalance();
        int[] vertexOf = matrix.Pattern.VertexOf;
        for (int i = 0; i < vertexOf.Length; i++)
        {
            rightHandSide[i] = imbalance[vertexOf[i]];
        }

        if (!double.IsFinite(Vectors.MaxAbs(rightHandSide)))
        {
            throw new OutOfRangeException();
        }

        return Solve();
    }

    /// <summary>‖b − A x‖ / ‖b‖ for the last solve, with each row scaled by the root of its diagonal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double SolveResidual()
    {
        Span<double> product = imbalance.AsSpan(0, correction.Length);
        matrix.System.Multiply(correction, product);
        double left = 0, given = 0;
        for (int i = 0; i < product.Length; i++)
        {
            double diagonal = matrix.Diagonal[matrix.Pattern.VertexOf[i]], difference = rightHandSide[i] - product[i];
            (left, given) = (left + difference / diagonal * difference, given + rightHandSide[i] / diagonal * rightHandSide[i]);
        }

        return Math.Sqrt(Vectors.Ratio(left, given));
    }

    private double MeasureDrag()
    {
        for (int i = 0; i < rightHandSide.Length; i++)
        {
            rightHandSide[i] = PenaltyMatrix.DiagonalShift * matrix.Diagonal[matrix.Pattern.VertexOf[i]];
        }

        return Vectors.MaxAbs(Solve());
    }

    private double[] Solve()
    {
        Array.Clear(correction);
        if (correction.Length > 0)
        {
            long start = Stopwatch.GetTimestamp();
            solver.Solve(matrix.System, rightHandSide, correction);
            Solving += Stopwatch.GetElapsedTime(start);
        }

        return correction;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void GatherImbalance()
    {
        ReadOnlySpan<double> force1 = Force1, force2 = Force2;
        int[] corners = iterate.Problem.Geometry.Corners;
        double[] sum = imbalance;
        iterate.Units.Load.CopyTo(sum, 0);
        iterate.Problem.Mass.Add(-iterate.Units.MassFactor, iterate.U, sum);
        for (int t = 0; t < force1.Length; t++)
        {
            sum[corners[3 * t]] += force1[t] + force2[t];
            sum[corners[3 * t + 1]] -= force1[t];
            sum[corners[3 * t + 2]] -= force2[t];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ApplyCorrection()
    {
        double[] u = iterate.U, level = iterate.Units.Level;
        int[] unknownOf = matrix.Pattern.UnknownOf;
        double size = 0, change = 0;
        for (int v = 0; v < u.Length; v++)
        {
            size += (level[v] + u[v]) * (level[v] + u[v]);
            if (unknownOf[v] >= 0)
            {
                double step = correction[unknownOf[v]];
                u[v] += step;
                change += step * step;
            }
        }

        RelativeChange = Math.Sqrt(Vectors.Ratio(change, size));
        LargestChange = Vectors.MaxAbs(correction);
    }
}
