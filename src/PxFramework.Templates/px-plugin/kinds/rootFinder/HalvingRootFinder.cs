using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PxFramework;

namespace MyPlugin;

/// <summary>The keys of the component's section, with their defaults. px checks them and lists them.</summary>
public sealed record HalvingOptions
{
    [Description("The relative accuracy of each root.")]
    [Range(1e-14, 1e-12)]
    public double Tolerance { get; init; } = 1e-13;
}

/// <summary>Solves g(t) + r t = |z| by bisection. It reads only the residual, so it serves every law.</summary>
public sealed class HalvingRootFinder(HalvingOptions options) : IRootFinder
{
    /// <summary>Several threads call it at once, so keep no state.</summary>
    public double Solve(in RootEquation equation)
    {
        double lower = Math.Max(equation.LowerBound, 1e-300);
        double upper = equation.UpperBound;

        // A root can be 1e-30 and still matter, so the accuracy is relative and the mean is geometric.
        while (upper - lower > options.Tolerance * upper)
        {
            double middle = Math.Sqrt(lower) * Math.Sqrt(upper);
            (lower, upper) = equation.Residual(middle) < 0 ? (middle, upper) : (lower, middle);
        }

        return upper;
    }
}
