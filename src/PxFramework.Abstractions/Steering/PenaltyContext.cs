namespace PxFramework;

/// <summary>What a penalty reads and writes, in the working units of <see cref="TriangleState"/>.</summary>
public abstract class PenaltyContext
{
    internal PenaltyContext()
    {
    }

    /// <summary>Threads, cancellation and warnings.</summary>
    public abstract RunContext Run { get; }

    /// <summary>The iterate as stopping criteria see it.</summary>
    public abstract IterationState State { get; }

    /// <summary>The quantities on each triangle.</summary>
    public abstract TriangleState Triangles { get; }

    /// <summary>r on each triangle, to be written.</summary>
    public Span<double> Penalty => Triangles.R;

    /// <summary>k = √(r₁ / r₂) on each triangle, to be written once <see cref="TryUseDirection"/> has succeeded.</summary>
    public Span<double> Anisotropy => Triangles.K;

    /// <summary>The x part of the unit vector along which the penalty is r k, to be written.</summary>
    public Span<double> DirectionX => Triangles.DX;

    /// <summary>Its y part.</summary>
    public Span<double> DirectionY => Triangles.DY;

    /// <summary>
    /// Makes r a 2 × 2 matrix with k = 1, if the accelerator and the root-finder support that. Call it in
    /// <see cref="IPenalty.Start"/>; later it does nothing.
    /// </summary>
    public abstract bool TryUseDirection();

    /// <summary>
    /// Lets step 2 round the law from now on, if the root-finder supports that. It costs no factorisation. The host judges a
    /// stop by the true law, so the rounding must fall until it does not matter.
    /// </summary>
    public abstract bool TryRound(Rounding rounding);

    /// <summary>Whether ν and η start from an earlier solution.</summary>
    public abstract bool HasGuess { get; }

    /// <summary>The variation of u over the size of the domain. Gradients some 1e16 times smaller are rounding error.</summary>
    public abstract double TypicalGradient { get; }

    /// <summary>
    /// Lowers the penalties of parts that float. A triangle's hold is the best, over all paths from a corner to a Dirichlet
    /// vertex or a mass term, of the least penalty on the path.
    /// </summary>
    /// <param name="logPenalties">The logarithm of the intended r on each triangle, to be lowered.</param>
    /// <param name="logContrast">The logarithm of the largest ratio of r to its hold.</param>
    /// <returns>The triangles whose r was lowered, in order.</returns>
    public abstract int[] CapFloatingParts(Span<double> logPenalties, double logContrast);

    /// <summary>
    /// Changes the working unit of flux, to make room for an r that spans hundreds of decades. It multiplies a, r, η, σ and the
    /// load by about e^<paramref name="logFactor"/>, so the review that calls it must return true.
    /// </summary>
    /// <returns>The logarithm of the factor that was used.</returns>
    public abstract double RescaleFluxes(double logFactor);

    /// <summary>Sets ν and η to 0 on a triangle. The next step 1 restores the flux that passes through it.</summary>
    public void Reset(int triangle) =>
        Triangles.NX[triangle] = Triangles.NY[triangle] = Triangles.EX[triangle] = Triangles.EY[triangle] = 0;

    /// <summary>
    /// On each triangle, the distance of u from the middle of its boundary values, divided by the size of the domain.
    /// Gradients far below it are lost in rounding. Each call computes it anew.
    /// </summary>
    public abstract ReadOnlySpan<double> MeasureHeights();

    /// <summary>
    /// The largest share of a step, from 0 to 1, that the linear solver loses, as most do where r makes a part of the domain
    /// far stiffer than what holds it. Above 1/2 the host trusts no stop. It costs one linear solve for each factorisation.
    /// </summary>
    public abstract double MeasureDrag();

    /// <summary>The logarithm of a rough estimate of |∇u| on a triangle, from the data alone.</summary>
    public abstract double LogExpectedGradient(int triangle);

    /// <summary>The same for up to <see cref="Material.BatchSize"/> triangles in a row.</summary>
    public abstract void LogExpectedGradients(int first, Span<double> logGradients);

    /// <summary>Converts a penalty from the problem's own units, in which the paper has r = 1.</summary>
    public abstract double ToWorkingUnits(double penalty);
}
