using System.Runtime.CompilerServices;

namespace PxFramework.Plugins.Meshers.Grids;

/// <summary>A regular grid whose rows start at the left edge, and may get shorter upwards.</summary>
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

    public Diagonals Diagonals { get; init; }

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
                i = i + Math.Sign(endI - i);
                j = j + Math.Sign(endJ - j);
                edges.Add(firstVertex[j] + i);
            }
        }

        return new MeshBoundary(name, null, [.. edges]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Mesh ToMesh(double[] xRange, double[] yRange, params MeshBoundary[] boundaries)
    {
        double[] columns = Divide(xRange, cellsInRow[0]), rows = Divide(yRange, cellsInRow.Length);
        int cells = cellsInRow.Sum();
        int centres = Diagonals == Diagonals.Crossed ? cells : 0;
        double[] x = new double[firstVertex[^1] + centres], y = new double[x.Length];
        for (int j = 0; j < rows.Length; j++)
        {
            int count = firstVertex[j + 1] - firstVertex[j];
            Array.Copy(columns, 0, x, firstVertex[j], count);
            Array.Fill(y, rows[j], firstVertex[j], count);
        }

        var triangles = new int[6 * (cells + centres)];
        for (int j = 0, cell = 0; j < cellsInRow.Length; j++)
        {
            for (int i = 0; i < cellsInRow[j]; i++, cell++)
            {
                int below = firstVertex[j] + i, above = firstVertex[j + 1] + i;
                switch (Diagonals)
                {
                    case Diagonals.Right:
                        Put(triangles, 2 * cell, below, below + 1, above + 1);
                        Put(triangles, 2 * cell + 1, below, above + 1, above);
                        break;
                    case Diagonals.Left:
                        Put(triangles, 2 * cell, below, below + 1, above);
                        Put(triangles, 2 * cell + 1, below + 1, above + 1, above);
                        break;
                    default:
                        int centre = firstVertex[^1] + cell;
                        x[centre] = (columns[i] + columns[i + 1]) / 2;
                        y[centre] = (rows[j] + rows[j + 1]) / 2;
                        Put(triangles, 4 * cell, below, below + 1, centre);
                        Put(triangles, 4 * cell + 1, below + 1, above + 1, centre);
                        Put(triangles, 4 * cell + 2, above + 1, above, centre);
                        Put(triangles, 4 * cell + 3, above, below, centre);
                        break;
                }
            }
        }

        return Generated.Mesh(x, y, triangles, boundaries);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Put(int[] triangles, int triangle, int a, int b, int c) =>
        (triangles[3 * triangle], triangles[3 * triangle + 1], triangles[3 * triangle + 2]) = (a, b, c);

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
