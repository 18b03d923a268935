namespace PxFramework;

/// <summary>Chooses the penalty r &gt; 0 on each triangle. Section <c>penalty</c>.</summary>
public interface IPenalty
{
    /// <summary>
    /// Whether <see cref="Review"/> mends an r that does not fit. If so, the host goes on iterating after a criterion's
    /// "converged" until its own checks agree. If not, the run ends there, as not converged if they do not.
    /// </summary>
    bool Adapts => false;

    /// <summary>
    /// Whether it never looks up a triangle in the mesh by its index. If so, the host may put the triangles of
    /// <see cref="PenaltyContext.Triangles"/> in an order that is faster than the mesh's own.
    /// </summary>
    bool AllowsRenumbering => false;

    /// <summary>Fills <see cref="PenaltyContext.Penalty"/> for the first iteration.</summary>
    void Start(PenaltyContext context);

    /// <summary>Called after step 3 of every iteration. Returns whether it changed the penalty, which costs a factorisation.</summary>
    bool Review(PenaltyContext context);

    /// <summary>
    /// Called when the criterion says "converged". An unsuitable r makes steps small while the error is large;
    /// return false to go on iterating. It must not change what later calls do.
    /// </summary>
    bool IsSettled(PenaltyContext context) => true;
}
