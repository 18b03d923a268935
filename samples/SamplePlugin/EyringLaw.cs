using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PxFramework;

namespace SamplePlugin;

public sealed record EyringOptions
{
    [Description("The shear rate at which thinning sets in: a number, or a formula in x and y.")]
    [Range(0, double.MaxValue, MinimumIsExclusive = true)]
    public Field Rate { get; init; } = 1;
}

/// <summary>Eyring's fluid. The host multiplies the flux by a, the viscosity at rest, and derives all else from it.</summary>
public sealed class EyringLaw(EyringOptions options) : ILaw
{
    public double Flux(double t, LawSite site)
    {
        double rate = site.ValueOf(options.Rate);
        return rate * Math.Asinh(t / rate);
    }
}
