namespace PxFramework.Verdicts;

/// <summary>What is known of an iterate's distance from the solution.</summary>
/// <param name="Gap">
/// The duality gap. Its root bounds the relative error in the energy's norm, which is blind to soft places.
/// </param>
/// <param name="Distance">An estimate of the relative error in the maximum norm, or +∞ if it was not measured.</param>
internal readonly record struct Doubt(double Gap, double Distance)
{
    public static readonly Doubt Total = new(double.PositiveInfinity, double.PositiveInfinity);

    /// <summary>J, which still ranks iterates that are too far off for the other two to mean anything.</summary>
    public double Energy { get; init; } = double.NaN;

    /// <summary>An estimate above 1 says only that the iterate is far off, and then the energy or the gap decides.</summary>
    public bool IsBelow(Doubt other, double factor = 1)
    {
        if (Distance >= 1 && other.Distance >= 1 && double.IsFinite(Energy - other.Energy))
        {
            return Energy < other.Energy;
        }

        return Distance < 1 || other.Distance < 1 ? Distance < factor * other.Distance : Gap < factor * other.Gap;
    }
}
