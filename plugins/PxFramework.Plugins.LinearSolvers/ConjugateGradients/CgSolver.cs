using System.Numerics.Tensors;

namespace PxFramework.Plugins.LinearSolvers.ConjugateGradients;

/// <summary>Conjugate gradients on the system scaled to a unit diagonal, which is Jacobi preconditioning and keeps every product in range.</summary>
internal sealed class CgSolver(CgOptions options) : ILinearSolver, ICountsWork
{
    private ScaledMatrix? matrix;
    private IncompleteCholesky? incomplete;
    private double[] residual = [];
    private double[] preconditioned = [];
    private double[] direction = [];
    private double[] product = [];
    private long steps;

    public IEnumerable<KeyValuePair<string, long>> Counts => [new("steps", steps)];

    public void Analyze(LinearSystem system)
    {
        matrix = new ScaledMatrix(system);
        incomplete = options.Preconditioner == PreconditionerKind.IncompleteCholesky ? new IncompleteCholesky(matrix) : null;
        residual = new double[system.Size];
        direction = new double[system.Size];
        product = new double[system.Size];
        preconditioned = incomplete is null ? residual : new double[system.Size];
    }

    public void Factorize(LinearSystem system)
    {
        matrix!.Update();
        incomplete?.Factorize();
    }

    public void Solve(LinearSystem system, ReadOnlySpan<double> rightHandSide, Span<double> solution)
    {
        double[] scale = matrix!.Scale;
        TensorPrimitives.Multiply(rightHandSide, scale, residual);
        double size = TensorPrimitives.MaxMagnitude<double>(residual);
        if (size == 0)
        {
            solution.Clear();
            return;
        }

        // y = x / scale / size solves the scaled system, whose right-hand side has a largest entry of 1.
        TensorPrimitives.Divide(residual, size, residual);
        TensorPrimitives.Divide(solution, scale, solution);
        TensorPrimitives.Divide(solution, size, solution);
        if (!Iterate(solution, system.Run.Cancellation))
        {
            system.Run.Warn("cg reached linearSolver.maxIterations before its tolerance; raise it, or use a direct solver.");
        }

        TensorPrimitives.Multiply(solution, size, solution);
        TensorPrimitives.Multiply(solution, scale, solution);
    }

    private bool Iterate(Span<double> y, CancellationToken cancellation)
    {
        (double normGoal, double moveGoal) = (options.Tolerance * TensorPrimitives.Norm<double>(residual), options.Tolerance * LargestMove());
        y.CopyTo(direction);
        matrix!.Multiply(direction, product);
        TensorPrimitives.Subtract<double>(residual, product, residual);                 // r = b − A y
        double rho = double.PositiveInfinity, noise = 1e-30 * normGoal;
        for (int step = 0; step < options.MaxIterations; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            double norm = TensorPrimitives.Norm<double>(residual);
            if (norm <= noise || (norm <= normGoal && LargestMove() <= moveGoal))
            {
                return true;
            }

            steps++;
            incomplete?.Apply(residual, preconditioned);                                // s = M⁻¹ r
            (double before, rho) = (rho, TensorPrimitives.Dot<double>(residual, preconditioned));
            TensorPrimitives.MultiplyAdd<double>(direction, rho / before, preconditioned, direction); // d = s + β d
            matrix.Multiply(direction, product);
            double alpha = rho / TensorPrimitives.Dot<double>(direction, product);      // α = r·s / d·A d
            TensorPrimitives.MultiplyAdd<double>(direction, alpha, y, y);               // y += α d
            TensorPrimitives.MultiplyAdd<double>(product, -alpha, residual, residual);  // r −= α A d
        }

        return false;
    }

    /// <summary>The largest Jacobi step. Unlike the norm of the residual, it sees rows whose entries are tiny beside the others.</summary>
    private double LargestMove()
    {
        TensorPrimitives.Multiply<double>(residual, matrix!.Scale, product);
        return Math.Abs(TensorPrimitives.MaxMagnitude<double>(product));
    }
}
