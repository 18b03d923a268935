namespace PxFramework;

/// <summary>
/// The law of every triangle, in the working units of <see cref="TriangleState"/>. See <see cref="Material"/> for the
/// terms.
/// </summary>
/// <remarks>Each call is for up to <see cref="Material.BatchSize"/> triangles in a row.</remarks>
public abstract class WorkingLaw
{
    internal WorkingLaw()
    {
    }

    /// <summary>Whether the flux is a t^(p−1) with p &gt; 1 everywhere. Only then may a component read p and log a.</summary>
    public abstract bool IsPowerLaw { get; }

    /// <summary>Whether g(0) &gt; 0 somewhere, so that the material can be rigid.</summary>
    public abstract bool HasThreshold { get; }

    /// <summary>Gives g(0).</summary>
    public abstract void Thresholds(int first, Span<double> thresholds);

    /// <summary>Gives the logarithm of h(t) = g(t) − g(0), and its growth t h′ / h.</summary>
    public abstract void Excess(int first, ReadOnlySpan<double> logT, Span<double> logExcess, Span<double> growth);

    /// <summary>Gives the logarithm of the whole flux g(t), and its growth t g′ / g.</summary>
    public abstract void Flux(int first, ReadOnlySpan<double> logT, Span<double> logFlux, Span<double> growth);

    /// <summary>Gives the log t at which h reaches a value, or +∞, from a guess.</summary>
    internal abstract void Invert(int first, ReadOnlySpan<double> logExcess, Span<double> logT);

    /// <summary>Gives ∫ h / (t h).</summary>
    internal abstract void Fullness(int first, ReadOnlySpan<double> logT, Span<double> fullness);
}
