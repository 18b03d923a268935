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

    /// <summary>
    /// On each triangle, the distance of u from the middle of its boundary values, divided by the size of the domain.
    /// Gradients far below it are lost in rounding. Each call computes it anew.
    /// </summary>
    public abstract ReadOnlySpan<double> MeasureHeights();

    /// <summary>
    /// The largest share of a step, from 0 to 1, that is lost to rounding because r makes some part of the domain far stiffer
    /// than what holds it. Above 1/2 the host trusts no stop. It costs one linear solve for each factorisation.
    /// </summary>
    public abstract double MeasureDrag();

    /// <summary>The logarithm of a rough estimate of |∇u| on a triangle, from the data alone.</summary>
    public abstract double LogExpectedGradient(int triangle);

    /// <summary>Converts a penalty from the problem's own units, in which the paper has r = 1.</summary>
    public abstract double ToWorkingUnits(double penalty);
}
