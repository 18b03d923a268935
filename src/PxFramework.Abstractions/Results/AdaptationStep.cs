namespace PxFramework;

/// <summary>One mesh of an adaptive run.</summary>
public sealed class AdaptationStep
{
    internal AdaptationStep()
    {
    }

    /// <summary>The number of vertices.</summary>
    public int Vertices { get; internal init; }

    /// <summary>The number of iterations on this mesh.</summary>
    public int Iterations { get; internal init; }

    /// <summary>The time to make this mesh from the last, to solve on it, and to find the bounds.</summary>
    public double Seconds { get; internal init; }

    /// <summary>See <see cref="EnergyBounds.Lower"/>.</summary>
    public double EnergyLower { get; internal init; }

    /// <summary>See <see cref="EnergyBounds.Upper"/>.</summary>
    public double EnergyUpper { get; internal init; }

    /// <summary>See <see cref="EnergyBounds.Error"/>.</summary>
    public double EnergyError { get; internal init; }
}
