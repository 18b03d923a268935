namespace PxFramework.Studies;

/// <summary>What the charts of a sweep need of one run, so that its solution can go.</summary>
internal sealed class RunFigures(string[] values, Solution solution)
{
    /// <summary>The value of each key that varies.</summary>
    public string[] Values { get; } = values;

    public bool Converged { get; } = solution.Converged;

    public double Integral { get; } = solution.Integral;

    public double Max { get; } = solution.Max;

    public double Energy { get; } = solution.Energy;

    public IReadOnlyDictionary<string, double> BoundaryFluxes { get; } = solution.BoundaryFluxes;

    public IReadOnlyDictionary<string, double> InteriorFluxes { get; } = solution.InteriorFluxes;
}
