namespace PxFramework.Plugins.Meshers.Files;

/// <summary>
/// Cells a, b, c, d, which are triangles with a region or quadrilaterals. The side ca tells them apart: a triangle shares
/// it with a neighbour, while in a quadrilateral it is a diagonal, which no other cell has.
/// </summary>
internal sealed class FourNumberCells
{
    /// <summary>Many cells have the same region, but only a few the same fourth corner.</summary>
    private const int MostCellsAtCorner = 8;

    private readonly IReadOnlyList<double> numbers;
    private readonly IReadOnlyList<double> coordinates;
    private readonly int dimension;

    /// <param name="numbers">One cell after another.</param>
    /// <param name="coordinates">One vertex after another.</param>
    /// <param name="dimension">The coordinates of a vertex: 2 or 3.</param>
    public FourNumberCells(IReadOnlyList<double> numbers, IReadOnlyList<double> coordinates, int dimension)
    {
        this.numbers = numbers;
        this.coordinates = coordinates;
        this.dimension = dimension;

        // A 0 in the fourth place is padding, unless counting from 1 would leave the last vertex unused.
        bool fromZero = numbers.Where((_, i) => i % 4 < 3).Contains(0)
            || (numbers.Contains(0) && !numbers.Contains(VertexCount));
        FirstVertex = fromZero ? 0 : 1;
    }

    /// <summary>The number of the first vertex, if the cells are quadrilaterals.</summary>
    public int FirstVertex { get; }

    private int VertexCount => coordinates.Count / dimension;

    /// <summary>Among quadrilaterals, a triangle repeats a corner, or ends with NaN or the number before the first.</summary>
    public bool IsPadded(int cell) => At(cell, 3) is var last
        && (double.IsNaN(last) || last == FirstVertex - 1 || last == At(cell, 0) || last == At(cell, 2));

    public FourthNumber Meaning()
    {
        int[] cells = [.. Enumerable.Range(0, numbers.Count / 4)];
        int[] full = Array.FindAll(cells, cell => !IsPadded(cell));
        if (full.Length == 0)
        {
            return numbers.Any(double.IsNaN) ? FourthNumber.Corner : FourthNumber.Region;
        }

        if (full.Length > MostCellsAtCorner * full.DistinctBy(cell => At(cell, 3)).Count())
        {
            return FourthNumber.Region;
        }

        var uses = cells.SelectMany(cell => Enumerable.Range(0, 3).Select(k => Side(cell, k)))
            .CountBy(side => side).ToDictionary();
        bool IsShared(int cell, int k) => uses[Side(cell, k)] > 1;
        if (2 * full.Count(cell => IsShared(cell, 2) || !IsVertex(At(cell, 3)) || At(cell, 3) == At(cell, 1)) > full.Length)
        {
            return FourthNumber.Region;
        }

        bool hangTogether = cells.All(cell => IsShared(cell, 0) || IsShared(cell, 1) || IsShared(cell, 2));
        if (!full.All(cell => !IsShared(cell, 2) && IsQuadrilateral(cell)))
        {
            return hangTogether ? FourthNumber.Region : FourthNumber.Neither;
        }

        HashSet<double> corners = [.. numbers.Where((_, i) => i % 4 < 3)];
        return hangTogether && full.All(cell => corners.Contains(At(cell, 3))) ? FourthNumber.Either : FourthNumber.Corner;
    }

    private double At(int cell, int k) => numbers[4 * cell + k];

    private bool IsVertex(double number) =>
        double.IsInteger(number) && number >= FirstVertex && number - FirstVertex < VertexCount;

    private (double, double) Side(int cell, int k) =>
        (Math.Min(At(cell, k), At(cell, (k + 1) % 3)), Math.Max(At(cell, k), At(cell, (k + 1) % 3)));

    /// <summary>Its sides do not cross if one of its diagonals cuts it into two triangles that face the same way.</summary>
    private bool IsQuadrilateral(int cell)
    {
        if (!Enumerable.Range(0, 4).All(k => IsVertex(At(cell, k))))
        {
            return false;
        }

        SpacePoint Corner(int k)
        {
            int start = dimension * ((int)At(cell, k % 4) - FirstVertex);
            return new(coordinates[start], coordinates[start + 1], dimension == 3 ? coordinates[start + 2] : 0);
        }

        SpacePoint Normal(int k) => SpacePoint.Normal(Corner(k), Corner(k + 1), Corner(k + 2));
        return Normal(0).Dot(Normal(2)) > 0 || Normal(1).Dot(Normal(3)) > 0;
    }
}
