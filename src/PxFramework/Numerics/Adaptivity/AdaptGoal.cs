namespace PxFramework.Adaptivity;

/// <summary>The <c>adapt</c> section.</summary>
/// <param name="Tolerance">Refinement ends when the energy error is below it.</param>
/// <param name="MaxVertices">No mesh has more.</param>
internal sealed record AdaptGoal(double Tolerance, int MaxVertices)
{
    public const double DefaultTolerance = 1e-4;
    public const int DefaultMaxVertices = 2_000_000;

    /// <summary>The bounds themselves allow 1e-12 for rounding.</summary>
    public const double LeastTolerance = 1e-11;
}
