using PxFramework.Simd;

namespace PxFramework.Plugins.LinearSolvers.Supernodal;

/// <summary>
/// Multifrontal Cholesky factorisation (Duff and Reid; Liu) on a nested-dissection tree (George). Separate subtrees go to
/// separate threads. A front's arithmetic is the same whichever thread does it, so the result is too.
/// </summary>
internal sealed class SupernodalSolver : ILinearSolver, IDisposable
{
    private Factor? factor;
    private Equilibration? scaled;
    private Factorization? factorization;
    private Action<int>? forward;
    private Action<int>? backward;

    public void Analyze(LinearSystem system)
    {
        Factor analyzed = factor = new Factor(Analysis.Of(system), system.Run.Threads);
        scaled = new Equilibration(system);
        factorization = new Factorization(analyzed, system, scaled);
        forward = task => Lanes.RunWidest(new ForwardSubstitution(analyzed), analyzed.Subtrees[task].Start, analyzed.Subtrees[task].End);
        backward = task => Lanes.RunWidest(new BackSubstitution(analyzed), analyzed.Subtrees[task].Start, analyzed.Subtrees[task].End);
    }

    public void Factorize(LinearSystem system) => factorization!.Run();

    public void Solve(LinearSystem system, ReadOnlySpan<double> rightHandSide, Span<double> solution)
    {
        scaled!.Apply(rightHandSide, factor!.Vector);
        system.Run.For(factor.Subtrees.Length, forward!);
        foreach (int front in factor.Top)
        {
            Lanes.RunWidest(new ForwardSubstitution(factor), front, front + 1);
        }

        for (int i = factor.Top.Length - 1; i >= 0; i--)
        {
            Lanes.RunWidest(new BackSubstitution(factor), factor.Top[i], factor.Top[i] + 1);
        }

        system.Run.For(factor.Subtrees.Length, backward!);
        scaled.Apply(factor.Vector, solution);
    }

    public void Dispose() => factor?.Dispose();
}
