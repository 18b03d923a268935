namespace PxFramework.Plugins.Meshers;

/// <summary>A generated mesh is invalid only when the user's dimensions defeat floating point, which makes it bad input.</summary>
internal static class Generated
{
    public static Mesh Mesh(double[] x, double[] y, int[] triangles, MeshBoundary[] boundaries, MeshCurve[]? curves = null)
    {
        try
        {
            return new Mesh(x, y, triangles, boundaries) { Curves = curves ?? [], HasExactShape = true };
        }
        catch (InvalidMeshException exception)
        {
            throw new InputException(
                $"mesh: the cells are too thin, too small or too far out to compute with ({exception.Message.Split(';')[0]}); change the dimensions.",
                    exception);
        }
    }
}
