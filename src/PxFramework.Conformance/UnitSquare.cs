namespace PxFramework.Conformance;

internal static class UnitSquare
{
    /// <summary>An even grid, numbered row by row.</summary>
    public static Mesh Of(int cells)
    {
        int side = cells + 1;
        IEnumerable<int> vertices = Enumerable.Range(0, side * side);
        return new Mesh(
            [.. vertices.Select(v => (double)(v % side) / cells)],
            [.. vertices.Select(v => (double)(v / side) / cells)],
            [.. vertices.Where(v => v % side < cells && v / side < cells)
                .SelectMany(v => new[] { v, v + 1, v + side + 1, v, v + side + 1, v + side })]);
    }
}
