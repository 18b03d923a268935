namespace PxFramework;

/// <summary>Solves the scalar equation of step 2, g(t) + r t = |z|, on every triangle. Section <c>rootFinder</c>.</summary>
/// <remarks>The host calls it from several threads at once, so keep no state between calls.</remarks>
public interface IRootFinder
{
    /// <summary>Whether <see cref="SolveAll"/> honours <see cref="RootBatch.Anisotropy"/>. If not, r stays a scalar.</summary>
    bool SupportsDirection => false;

    /// <summary>Whether <see cref="SolveAll"/> honours <see cref="RootBatch.Rounding"/>. If not, it gets the true law.</summary>
    bool SupportsRounding => false;

    /// <summary>Returns the root t ≥ 0, to a relative accuracy of 1e-12 or better: t can be 1e-30 and still matter.</summary>
    double Solve(in RootEquation equation);

    /// <summary>Solves many equations. Implement it only to use SIMD.</summary>
    void SolveAll(RootBatch batch)
    {
        for (int i = 0; i < batch.Roots.Length; i++)
        {
            batch.Roots[i] = batch[i] is { IsRigid: false } equation ? Solve(equation) : 0;
        }
    }
}
