using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace PxFramework.Plugins.Meshers;

internal record CircleOptions
{
    [Description("The centre, [x, y].")]
    [Length(2, 2)]
    public double[] Center { get; init; } = [0, 0];

    [Description("The radius.")]
    [Range(0, double.MaxValue, MinimumIsExclusive = true)]
    public double Radius { get; init; } = 1;
}
