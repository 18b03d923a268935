using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PxFramework.Simd;

namespace PxFramework.Plugins.Iteration.Accelerators;

internal sealed record AndersonOptions
{
    [Description("The number of earlier steps that are mixed. 0 leaves only the relaxation.")]
    [Range(0, 20)]
    public int Depth { get; init; } = 3;

    [Description("The factor on each step. The plain method has 1.")]
    [Range(0.0, 2.0, MinimumIsExclusive = true, MaximumIsExclusive = true)]
    public double Relaxation { get; init; } = 1.8;
}

/// <summary>
/// Anderson acceleration of the map w → w + ω f, where w = z / r and the residual is f = ∇u − ν. The next w mixes the last
/// few images of the map, with the coefficients that make the same mix of their residuals least.
/// </summary>
internal sealed class AndersonAccelerator(AndersonOptions options) : IAccelerator
{
    /// <summary>The history is forgotten when the residual's square grows by this factor.</summary>
    private const double Setback = 1.2;

    /// <summary>The history is in single precision, whose range ends near the root of this.</summary>
    private const double LargestResidual = 1e50;

    private readonly LeastSquaresMix mix = new(options.Depth + 1);
    private AndersonHistory? history;
    private double bestResidual;

    public bool SupportsDirection => true;

    public void Restart(AcceleratorContext context)
    {
        history ??= new AndersonHistory(context, options.Depth + 1, options.Relaxation);
        history.Restart();
        bestResidual = double.PositiveInfinity;
    }

    public void Next(AcceleratorContext context)
    {
        ReadOnlySpan<double> products = history!.Record();
        double residual = products[0];
        if (!(residual <= Setback * bestResidual && bestResidual < LargestResidual))
        {
            history.KeepOnlyNewest();
            bestResidual = residual;
        }

        bestResidual = Math.Min(bestResidual, residual);
        ReadOnlySpan<double> coefficients = mix.Solve(products[..history.Count]);
        history.Advance(double.IsFinite(Extremes.Of(coefficients).Magnitude) ? coefficients : []);
    }
}
