namespace PxFramework.Plugins.Pictures.Tracing;

/// <summary>The sides of a mesh's triangles, counter-clockwise, each with the triangle across it.</summary>
internal sealed class Sides
{
    private readonly Mesh mesh;
    private readonly int[] across;

    public Sides(Mesh mesh)
    {
        this.mesh = mesh;

        // For each vertex, a linked list of the sides that start there.
        int[] first = [.. Enumerable.Repeat(-1, mesh.VertexCount)];
        int[] next = new int[mesh.Triangles.Length];
        for (int side = 0; side < next.Length; side++)
        {
            next[side] = first[mesh.Triangles[side]];
            first[mesh.Triangles[side]] = side;
        }

        across = new int[next.Length];
        for (int side = 0; side < next.Length; side++)
        {
            int twin = first[EndOf(side)];
            while (twin >= 0 && EndOf(twin) != mesh.Triangles[side])
            {
                twin = next[twin];
            }

            across[side] = twin < 0 ? -1 : twin / 3;
        }
    }

    /// <summary>Every side. On the outline, the triangle across it is −1.</summary>
    public IEnumerable<(int From, int To, int Triangle, int Across)> All =>
        Enumerable.Range(0, across.Length).Select(side => (mesh.Triangles[side], EndOf(side), side / 3, across[side]));

    /// <summary>The edges around a set of triangles, with the set on their left.</summary>
    public IEnumerable<(int From, int To)> Around(Func<int, bool> holds) =>
        All.Where(side => holds(side.Triangle) && (side.Across < 0 || !holds(side.Across))).Select(side => (side.From, side.To));

    private int EndOf(int side) => mesh.Triangles[side % 3 == 2 ? side - 2 : side + 1];
}
