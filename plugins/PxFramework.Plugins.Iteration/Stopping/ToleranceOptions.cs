using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace PxFramework.Plugins.Iteration.Stopping;

internal sealed record ToleranceOptions
{
    [Description("Stop when the measure falls below this.")]
    [Range(0, double.MaxValue, MinimumIsExclusive = true)]
    public double Tolerance { get; init; } = 1e-8;
}

internal sealed record EnergyToleranceOptions
{
    [Description("Stop when the measure falls below this. It goes with the square of the error in u.")]
    [Range(0, double.MaxValue, MinimumIsExclusive = true)]
    public double Tolerance { get; init; } = 1e-12;
}
