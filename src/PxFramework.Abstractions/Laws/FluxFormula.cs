namespace PxFramework;

/// <summary>A law's option that is a formula in t, x and y.</summary>
/// <param name="function">Takes t, x and y, on several threads at once.</param>
public sealed class FluxFormula(Func<double, double, double, double> function)
{
    /// <summary>False if it is known to depend on t alone.</summary>
    internal bool Varies { get; init; } = true;

    /// <summary>Its value on a triangle.</summary>
    public double At(double t, LawSite site) => Varies && site.Place is var (x, y) ? function(t, x, y) : function(t, 0, 0);
}
