using System.Runtime.CompilerServices;
using PxFramework.Discretization;
using PxFramework.Kernels;
using PxFramework.Simd;

namespace PxFramework.Solving;

/// <summary>The moves that the equation's residual still asks for, relative to max |u|.</summary>
/// <param name="OfOneVertex">The largest Newton step of a single vertex. It depends on no component, so it shows a stall under any penalty.</param>
/// <param name="OfAllVertices">The largest entry of A⁻¹ residual, which also sees smooth errors where the penalty fits.</param>
/// <param name="SolveResidual">The share of that system which the linear solver left unsolved.</param>
/// <param name="Hidden">Where rounding holds a part of the domain back, the whole variation of u is in doubt; otherwise 0.</param>
internal readonly record struct Corrections(double OfOneVertex, double OfAllVertices, double SolveResidual, double Hidden);

/// <summary>Measures <see cref="Corrections"/> from the equation's own residual.</summary>
internal sealed class CorrectionCheck
{
    private const double LargestDrag = 0.5;

    private readonly Iterate iterate;
    private readonly Action<int> findForces;
    private readonly double[] logStiffness;
    private readonly double[] logUnit;
    private readonly double[] residual;
    private readonly double[] curvature;

    public CorrectionCheck(Iterate iterate)
    {
        this.iterate = iterate;
        (Geometry geometry, int vertices) = (iterate.Problem.Geometry, iterate.U.Length);
        (logStiffness, logUnit, residual, curvature) = (new double[geometry.Count], new double[vertices], new double[vertices], new double[vertices]);
        findForces = block => Lanes.RunBlock(
            new TrueForceKernel(geometry, iterate.Triangles, iterate.Linear.Force1, iterate.Linear.Force2, logStiffness), block, geometry.Count);
    }

    public Corrections Measure()
    {
        iterate.Run.For(Lanes.BlockCount(logStiffness.Length), findForces);
        double size = Size(), one = Vectors.Ratio(LargestVertexStep(), size);
        if (!(one < 1))
        {
            return new(double.IsNaN(one) ? double.PositiveInfinity : one, double.PositiveInfinity, 0, 0);
        }

        (double all, double unsolved) = (Vectors.Ratio(Vectors.MaxAbs(iterate.Linear.SolveForForces()), size), iterate.Linear.SolveResidual());
        return new(one, all, unsolved, iterate.Linear.Drag <= LargestDrag ? 0 : Vectors.Ratio(Vectors.MaxAbs(iterate.U), size));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Size()
    {
        double size = 0;
        for (int v = 0; v < residual.Length; v++)
        {
            size = double.MaxNative(size, Math.Abs(iterate.Units.Level[v] + iterate.U[v]));
        }

        return size;
    }

    /// <summary>Each vertex works in units of its own stiffest term, because the stiffness can span more decades than a double.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double LargestVertexStep()
    {
        (DiscreteProblem problem, TriangleState state) = (iterate.Problem, iterate.Triangles);
        (Geometry geometry, int[] corners) = (problem.Geometry, problem.Geometry.Corners);
        iterate.Units.Load.CopyTo(residual, 0);
        problem.Mass.Add(-iterate.Units.MassFactor, iterate.U, residual);
        Array.Fill(logUnit, double.NegativeInfinity);
        for (int i = 0; i < corners.Length; i++)
        {
            logUnit[corners[i]] = double.MaxNative(logUnit[corners[i]], logStiffness[i / 3]);
        }

        for (int v = 0; v < residual.Length; v++)
        {
            double mass = iterate.Units.MassFactor * problem.LumpedMass[v];
            logUnit[v] = mass > 0 ? Math.Max(logUnit[v], Math.Log(mass)) : logUnit[v];
            double scale = mass > 0 || residual[v] != 0 ? Math.Exp(Math.Min(-logUnit[v], Lanes.LogRange)) : 0;
            (residual[v], curvature[v]) = (residual[v] * scale, mass * scale);
        }

        for (int t = 0; t < geometry.Count; t++)
        {
            for (int corner = 0; corner < 3; corner++)
            {
                int v = corners[3 * t + corner];
                (double x, double y) = geometry.BasisGradient(t, corner);
                double weight = geometry.Area[t] * Math.Exp(logStiffness[t] - logUnit[v]);
                residual[v] -= weight * (state.GradX[t] * x + state.GradY[t] * y);
                curvature[v] += weight * (x * x + y * y) * double.MaxNative(1, state.P[t] - 1);
            }
        }

        for (int v = 0; v < residual.Length; v++)
        {
            residual[v] = problem.Boundary.IsFixed[v] ? 0 : residual[v] / curvature[v];
        }

        return Vectors.MaxAbs(residual);
    }
}
