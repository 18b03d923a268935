using System.Runtime.CompilerServices;

namespace PxFramework.Plugins.Meshers.Grids;

/// <summary>A regular grid whose rows start at the left edge, and may get shorter upwards. Each cell is cut along its "/" diagonal.</summary>
internal sealed class Grid
{
    private readonly int[] cellsInRow;
    private readonly int[] firstVertex;

    public Grid(int[] cellsInRow)
    {
        this.cellsInRow = cellsInRow;
        firstVertex = new int[cellsInRow.Length + 2];
        for (int j = 0; j <= cellsInRow.Length; j++)
        {
            firstVertex[j + 1] = firstVertex[j] + cellsInRow[Math.Max(j - 1, 0)] + 1;
        }
    }

    /// <summary>The edges along grid lines through the given (column, row) corners.</summary>
    public MeshBoundary Boundary(string name, params ReadOnlySpan<(int I, int J)> corners)
    {
        var edges = new List<int>();
        (int i, int j) = corners[0];
        foreach ((int endI, int endJ) in corners)
        {
            while (i != endI || j != endJ)
            {
                edges.Add(firstVertex[j] + i);
                (i, j) = (i + Math.Sign(endI - i), j + Math.Sign(endJ - j));
                edges.Add(firstVertex[j] + i);
            }
        }

        return new MeshBoundary(name, null, [.. edges]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Mesh ToMesh(double[] xRange, double[] yRange, params MeshBoundary[] boundaries)
    {
        double[] columns = Divide(xRange, cellsInRow[0]), rows = Divide(yRange, cellsInRow.Length);
        double[] x = new double[firstVertex[^1]], y = new double[firstVertex[^1]];
        for (int j = 0; j < rows.Length; j++)
        {
            int count = firstVertex[j + 1] - firstVertex[j];
            Array.Copy(columns, 0, x, firstVertex[j], count);
            Array.Fill(y, rows[j], firstVertex[j], count);
        }

        var triangles = new int[6 * cellsInRow.Sum()];
        for (int j = 0, at = 0; j < cellsInRow.Length; j++)
        {
            for (int i = 0; i < cellsInRow[j]; i++, at += 6)
            {
                int below = firstVertex[j] + i, above = firstVertex[j + 1] + i;
                (triangles[at], triangles[at + 1], triangles[at + 2]) = (below, below + 1, above + 1);
                (triangles[at + 3], triangles[at + 4], triangles[at + 5]) = (below, above + 1, above);
            }
        }

        return Generated.Mesh(x, y, triangles, boundaries);
    }

    /// <summary>The ends are exact, and a range that is symmetric about 0 gives symmetric points.</summary>
    private static double[] Divide(double[] range, int cells)
    {
        var points = new double[cells + 1];
        for (int i = 0; i <= cells; i++)
        {
            points[i] = range[0] * ((double)(cells - i) / cells) + range[1] * ((double)i / cells);
        }

        return points;
    }
}
