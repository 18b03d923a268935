namespace PxFramework;

/// <summary>Solves the symmetric positive definite system of step 1. Section <c>linearSolver</c>.</summary>
/// <remarks>
/// The host calls <see cref="Analyze"/> once, <see cref="Factorize"/> whenever the penalty changes, and <see cref="Solve"/> in
/// every iteration, one call at a time and never with an empty system. It solves for the correction to the last iterate, so an
/// iterative solver is warm-started, and a tolerance relative to the right-hand side does not limit the final accuracy.
/// </remarks>
public interface ILinearSolver
{
    /// <summary>Studies the pattern, which never changes. The values are not set yet.</summary>
    void Analyze(LinearSystem system);

    /// <summary>Takes up new values. Rows may differ in scale by hundreds of decades.</summary>
    void Factorize(LinearSystem system);

    /// <summary>Solves A x = b.</summary>
    /// <param name="system">The matrix, as at the last <see cref="Factorize"/>.</param>
    /// <param name="rightHandSide">b, which may be zero.</param>
    /// <param name="solution">A guess on entry, and x on return.</param>
    void Solve(LinearSystem system, ReadOnlySpan<double> rightHandSide, Span<double> solution);
}
