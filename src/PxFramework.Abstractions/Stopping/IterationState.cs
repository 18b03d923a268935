namespace PxFramework;

/// <summary>A read-only view of the current iterate, in the problem's own units. A quantity is computed when it is first read.</summary>
/// <remarks>Before the first iteration there is no iterate, so the changes are infinite in iteration 1.</remarks>
public abstract class IterationState
{
    internal IterationState()
    {
    }

    /// <summary>The number of this iteration, from 1.</summary>
    public abstract int Iteration { get; }

    /// <summary>The number of factorisations so far.</summary>
    public abstract int Factorizations { get; }

    /// <summary>The time since the iteration began.</summary>
    public abstract TimeSpan Elapsed { get; }

    /// <summary>The mesh.</summary>
    public abstract Mesh Mesh { get; }

    /// <summary>u at each vertex. Copy it to keep it.</summary>
    public abstract ReadOnlySpan<double> Values { get; }

    /// <summary>|u − previous u| / |previous u| in the Euclidean norm: the paper's "relative error".</summary>
    public abstract double RelativeChange { get; }

    /// <summary>The largest change of u at a vertex.</summary>
    public abstract double AbsoluteChange { get; }

    /// <summary>The energy J(u).</summary>
    public abstract double Energy { get; }

    /// <summary>A bound on J(u) − min J, divided by the stored energy, such as ∫ a |∇u|^p / p.</summary>
    public abstract double DualityGap { get; }

    /// <summary>‖∇u − ν‖ / ‖∇u‖ in L²: how far the two gradients disagree, beyond what rounding explains.</summary>
    public abstract double PrimalResidual { get; }

    /// <summary>
    /// ‖σ − η‖ / ‖σ‖ in L²: how far the multiplier η is from the flux σ that balances the load. What rounding
    /// explains is left out.
    /// </summary>
    public abstract double DualResidual { get; }

    /// <summary>
    /// The largest move of a vertex that the equation's residual still asks for, divided by max |u|. Unlike the gap, it
    /// sees places that hold little of the energy. It costs a linear solve.
    /// </summary>
    public abstract double Correction { get; }
}
