namespace PxFramework;

/// <summary>One line of the convergence history.</summary>
public readonly struct IterationRecord
{
    /// <summary>The number of the iteration, from 1.</summary>
    public int Iteration { get; internal init; }

    /// <summary>The number of factorisations so far.</summary>
    public int Factorizations { get; internal init; }

    /// <summary>The time since the iteration began.</summary>
    public double Seconds { get; internal init; }

    /// <summary>See <see cref="IterationState.RelativeChange"/>.</summary>
    public double RelativeChange { get; internal init; }

    /// <summary>J(u), or NaN if the run did not record it.</summary>
    public double Energy { get; internal init; }

    /// <summary>See <see cref="IterationState.DualityGap"/>; NaN if the run did not record it.</summary>
    public double DualityGap { get; internal init; }
}
