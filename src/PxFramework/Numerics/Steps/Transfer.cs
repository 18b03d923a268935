namespace PxFramework.Steps;

/// <summary>Takes an earlier solution to a mesh, to start from.</summary>
internal static class Transfer
{
    /// <summary>Outside the earlier domain, u is that of the nearest vertex of its outline.</summary>
    public static Guess To(Mesh mesh, Solution earlier)
    {
        Mesh old = earlier.Mesh;
        double At(double x, double y) => earlier.ValueAt(x, y) is var value && !double.IsNaN(value)
            ? value
            : earlier.Values[old.Outline.MinBy(v =>
                (old.XArray[v] - x) * (old.XArray[v] - x) + (old.YArray[v] - y) * (old.YArray[v] - y))];
        Guess guess = mesh == old ? new([.. earlier.Values], earlier.FluxOn) : new([.. mesh.XArray.Zip(mesh.YArray, At)]);
        return Array.TrueForAll(guess.Values, double.IsFinite)
            ? guess
            : throw new InputException(
                "InitialGuess has values that are not finite; start from a solution that converged.");
    }
}
