using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace PxFramework.Plugins.Iteration.Penalties;

internal sealed record FixedPenaltyOptions
{
    [Description("The penalty r, in the problem's own units.")]
    [Range(0, double.MaxValue, MinimumIsExclusive = true)]
    public double Value { get; init; } = 1;
}

/// <summary>The same r on every triangle and in every iteration.</summary>
internal sealed class FixedPenalty(FixedPenaltyOptions options) : IPenalty
{
    public void Start(PenaltyContext context) => context.Penalty.Fill(context.ToWorkingUnits(options.Value));

    public bool Review(PenaltyContext context) => false;
}
