namespace PxFramework;

/// <summary>Norms of the difference between the computed solution and the exact one.</summary>
public sealed class ErrorNorms
{
    internal ErrorNorms(double max, double l2, double h1, double lp) => (Max, L2, H1, Lp) = (max, l2, h1, lp);

    /// <summary>The largest difference at a vertex.</summary>
    public double Max { get; }

    /// <summary>The L² norm.</summary>
    public double L2 { get; }

    /// <summary>The H¹ norm, of values and gradients together.</summary>
    public double H1 { get; }

    /// <summary>The Luxemburg norm of L^p(x).</summary>
    public double Lp { get; }
}
