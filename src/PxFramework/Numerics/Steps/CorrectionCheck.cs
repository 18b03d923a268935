using System.Runtime.CompilerServices;
using PxFramework.Discretization;
using PxFramework.Kernels;
using PxFramework.Simd;

namespace PxFramework.Steps;

/// <summary>Measures <see cref="Corrections"/> from the equation's own residual.</summary>
internal sealed class CorrectionCheck
{
    private const double LargestDrag = 0.5;

    /// <summary>The pent-up stretch takes no account of stiff neighbours, so it overstates the move further.</summary>
    private const double PentUpShare = 0.2;

    /// <summary>A move of this share of max |u| is too small to matter.</summary>
    private const double Resolution = 1e-8;

    private readonly DiscreteProblem problem;
    private readonly WorkingUnits units;
    private readonly TriangleState state;
    private readonly WorkingValues u;
    private readonly ForceBalance balance;
    private readonly StepSystem system;
    private readonly Action findForces;
    private readonly SoftPlaces soft;

    private readonly Curvatures curvatures;
    private readonly double[] moves;
    private readonly double[] vertexCurvatures;
    private double resolution;

    public CorrectionCheck(
        DiscreteProblem problem,
        WorkingUnits units,
        TriangleState state,
        WorkingValues u,
        ForceBalance balance,
        StepSystem system,
        RunContext run)
    {
        this.problem = problem;
        this.units = units;
        this.state = state;
        this.u = u;
        this.balance = balance;
        this.system = system;
        moves = new double[problem.Mesh.VertexCount];
        curvatures = new Curvatures(new double[state.Count], new float[state.Count], new double[state.Count]);
        vertexCurvatures = new double[moves.Length];
        soft = new SoftPlaces(problem.Geometry, problem.Ties, state, curvatures, balance.Force1);
        findForces = Blocks.Pass(run, state.Count, (start, end) =>
            Lanes.Run(new TrueForceKernel(problem.Geometry, state, resolution, balance.Force1, balance.Force2, curvatures),
                start, end));
    }

    /// <param name="pentUp">The move that flat parts of the law hide from the residual; see <see cref="EnergyKernel"/>.</param>
    public Corrections Measure(double pentUp)
    {
        double size = u.Size();
        resolution = Resolution * size;
        findForces();
        double one = Vectors.Ratio(LargestVertexStep(), size);
        if (!(one < 1))
        {
            return new(double.IsNaN(one) ? double.PositiveInfinity : one, 0, 0, 0);
        }

        double[] correction = system.Solve(balance.Imbalance(u.Offsets));
        Array.Clear(moves);
        for (int i = 0; i < correction.Length; i++)
        {
            moves[system.VertexOf[i]] = correction[i];
        }

        double all = Vectors.MaxAbs(correction), hidden = soft.HiddenMove(moves, all, units.MassFactor);
        double dragged = system.Drag <= LargestDrag ? 0 : u.Relief;
        return new(one, Vectors.Ratio(all, size), Vectors.Ratio(Math.Max(hidden, PentUpShare * pentUp), size), Vectors.Ratio(dragged, size));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double LargestVertexStep()
    {
        Geometry geometry = problem.Geometry;
        balance.LoadLessMass(u.Offsets, moves);
        for (int v = 0; v < moves.Length; v++)
        {
            vertexCurvatures[v] = units.MassFactor * problem.LumpedMass[v];
        }

        for (int t = 0; t < geometry.Count; t++)
        {
            double weight = geometry.Area[t] * curvatures.Secant[t], stiffness = geometry.Area[t] * curvatures.Larger[t];
            for (int corner = 0; corner < 3; corner++)
            {
                int v = geometry.Corners[3 * t + corner];
                (double x, double y) = geometry.BasisGradient(t, corner);
                moves[v] -= weight * (state.GradX[t] * x + state.GradY[t] * y);
                vertexCurvatures[v] += stiffness * (x * x + y * y);
            }
        }

        for (int v = 0; v < moves.Length; v++)
        {
            moves[v] = problem.Boundary.IsFixed[v] ? 0 : moves[v] / vertexCurvatures[v];
        }

        return Vectors.MaxAbs(moves);
    }
}
