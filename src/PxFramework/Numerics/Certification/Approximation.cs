using PxFramework.Discretization;

namespace PxFramework.Certification;

/// <summary>What a solve has found, in working units. The bounds hold however far it is from converged.</summary>
/// <param name="Problem">The discrete problem.</param>
/// <param name="Units">The units, and the law in them.</param>
/// <param name="State">∇u, and the flux σ that balances the load at the vertices.</param>
/// <param name="Offsets">u less its level.</param>
/// <param name="Values">u in the problem's own units.</param>
internal sealed record Approximation(
    DiscreteProblem Problem, WorkingUnits Units, TriangleState State, double[] Offsets, double[] Values)
{
    /// <summary>The flux from which the search starts.</summary>
    public (double[] X, double[] Y) Sigma { get; init; } = (State.SigX, State.SigY);

    /// <summary>The variation of u over the size of the domain.</summary>
    public double TypicalGradient { get; } = Vectors.MaxAbs(Offsets) / Problem.Geometry.Diameter;
}
