namespace PxFramework.Steps;

/// <summary>Takes an earlier solution to a mesh, to start from.</summary>
internal static class Transfer
{
    /// <summary>Outside the earlier domain, u is that of the nearest vertex of its outline, and the flux is not known.</summary>
    public static Guess To(Mesh mesh, Solution earlier)
    {
        Mesh old = earlier.Mesh;
        double At(double x, double y) => earlier.ValueAt(x, y) is var value && !double.IsNaN(value)
            ? value
            : earlier.Values[old.Outline.MinBy(v =>
                (old.XArray[v] - x) * (old.XArray[v] - x) + (old.YArray[v] - y) * (old.YArray[v] - y))];
        (double, double) FluxOn(int triangle) => mesh.Barycentre(triangle) is var (x, y) ? earlier.FluxAt(x, y) : default;
        bool isSame = mesh == old
            || (mesh.X.SequenceEqual(old.X) && mesh.Y.SequenceEqual(old.Y) && mesh.Triangles.SequenceEqual(old.Triangles));
        Guess guess = isSame ? new([.. earlier.Values], earlier.FluxOn) : new([.. mesh.XArray.Zip(mesh.YArray, At)], FluxOn);
        return Array.TrueForAll(guess.Values, double.IsFinite)
            ? guess
            : throw new InputException(
                "InitialGuess has values that are not finite; start from a solution that converged.");
    }
}
