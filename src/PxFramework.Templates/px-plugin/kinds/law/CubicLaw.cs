using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PxFramework;

namespace MyPlugin;

/// <summary>The keys of the component's section, with their defaults. px checks them and lists them.</summary>
public sealed record CubicOptions
{
    [Description("The factor on t³: a number, or a formula in x and y.")]
    [Range(0, double.MaxValue)]
    public Field Stiffening { get; init; } = 1;
}

/// <summary>A material that stiffens under load. px multiplies the flux by a, and derives all else from it.</summary>
public sealed class CubicLaw(CubicOptions options) : ILaw
{
    /// <summary>It must never fall as t = |∇u| grows. Several threads call it at once, so keep no state.</summary>
    public double Flux(double t, LawSite site) => t + site.ValueOf(options.Stiffening) * t * t * t;
}
