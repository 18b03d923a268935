namespace PxFramework.Steps;

/// <summary>What a solve starts from.</summary>
/// <param name="Values">u at each vertex.</param>
/// <param name="Flux">σ on a triangle, or NaN where that is not known. In a rigid zone it does not follow from u.</param>
internal sealed record Guess(double[] Values, Func<int, (double X, double Y)>? Flux = null);
