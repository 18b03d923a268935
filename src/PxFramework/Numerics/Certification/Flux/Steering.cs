namespace PxFramework.Certification.Flux;

/// <summary>How the law that steers the search departs from the true one.</summary>
/// <param name="Typical">
/// The size of the gradients at large. The straight line begins that far above twice the triangle's own.
/// </param>
/// <param name="Steepest">The largest (s / t) dt / ds of the straight line.</param>
/// <param name="Margin">Multiplies τ, to keep it clear of a yield stress.</param>
internal sealed record Steering(double Typical, double Steepest, double Margin)
{
    /// <summary>Whether the model is taken at the barycentres alone, which is enough for weights.</summary>
    public bool IsRough { get; init; }

    /// <summary>
    /// A material at rest has a gap of 0 only if τ is wholly within its yield stress, so the search aims below that.
    /// </summary>
    public static Steering For(double typicalGradient) => typicalGradient > 0
        ? new(typicalGradient, 50, 1)
        : new(1, 50, 1.03);
}
