using System.Runtime.CompilerServices;

namespace PxFramework.Plugins.Meshers.Files;

/// <summary>Finds parts that were meshed apart and lie against or on each other. The mesh is valid, but seldom what was meant.</summary>
internal static class OutlineCheck
{
    /// <summary>A long outline is sampled, so that the check takes a moment at most.</summary>
    private const long MostSteps = 20_000_000;

    /// <summary>The middle of an outline edge that has more of the mesh just outside it, if one is found.</summary>
    public static (double X, double Y)? FindContact(Mesh mesh)
    {
        ReadOnlySpan<int> ends = mesh.OutlineEdges;
        double[] x = new double[ends.Length], y = new double[ends.Length];
        for (int i = 0; i < ends.Length; i++)
        {
            (x[i], y[i]) = (mesh.X[ends[i]], mesh.Y[ends[i]]);
        }

        for (long i = 0, stride = 2 * (1 + (long)ends.Length * ends.Length / 4 / MostSteps); i < ends.Length; i += stride)
        {
            (double middleX, double middleY) = ((x[i] + x[i + 1]) / 2, (y[i] + y[i + 1]) / 2);
            if (Winding(x, y, middleX + 1e-5 * (y[i + 1] - y[i]), middleY - 1e-5 * (x[i + 1] - x[i])) != 0)
            {
                return (middleX, middleY);
            }
        }

        return null;
    }

    /// <summary>How many layers of the mesh cover a point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Winding(double[] x, double[] y, double atX, double atY)
    {
        int winding = 0;
        for (int i = 0; i < x.Length; i += 2)
        {
            if ((y[i] > atY) != (y[i + 1] > atY) && x[i] + (atY - y[i]) / (y[i + 1] - y[i]) * (x[i + 1] - x[i]) > atX)
            {
                winding += y[i + 1] > y[i] ? 1 : -1;
            }
        }

        return winding;
    }
}
