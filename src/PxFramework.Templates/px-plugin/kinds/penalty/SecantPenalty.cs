using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PxFramework;

namespace MyPlugin;

/// <summary>The keys of the component's section, with their defaults. px checks them and lists them.</summary>
public sealed record SecantOptions
{
    [Description("The factor on the law's secant g(t) / t.")]
    [Range(0.01, 100.0)]
    public double Factor { get; init; } = 1;
}

/// <summary>Sets r on each triangle to the law's secant g(t) / t, at the gradient that the data suggest.</summary>
public sealed class SecantPenalty(SecantOptions options) : IPenalty
{
    /// <summary>It never looks a triangle up in the mesh, so px may put them in a faster order.</summary>
    public bool AllowsRenumbering => true;

    /// <summary>It must fill every r. All is in working units, where typical gradients and fluxes are near 1.</summary>
    public void Start(PenaltyContext context)
    {
        Span<double> logFlux = [0];
        Span<double> growth = [0];
        for (int i = 0; i < context.Triangles.Count; i++)
        {
            double logT = context.LogExpectedGradient(i);
            context.Triangles.Law.Flux(i, [logT], logFlux, growth);

            // With a large p the secant can leave the range of a double, and r must be finite and positive.
            context.Penalty[i] = options.Factor * Math.Exp(Math.Clamp(logFlux[0] - logT, -100, 100));
        }
    }

    /// <summary>Called after every iteration. If you change r here, return true: px then factorises again.</summary>
    public bool Review(PenaltyContext context) => false;
}
