namespace PxFramework.Plugins.Data.Fields;

/// <summary>Counter-clockwise triangles that know their neighbours. Edge e runs from corner e to the next corner.</summary>
/// <param name="Corners">Three points for each triangle.</param>
/// <param name="Twins">For each edge, the same edge in the neighbour, or −1 on the outline.</param>
internal sealed record Triangles(int[] Corners, int[] Twins)
{
    public int Count => Corners.Length / 3;

    public static int Next(int edge) => edge % 3 == 2 ? edge - 2 : edge + 1;

    public static int Previous(int edge) => edge % 3 == 0 ? edge + 2 : edge - 1;

    public static Triangles Of(Mesh mesh)
    {
        int[] corners = mesh.Triangles.ToArray();

        // The edges that leave each vertex, as linked lists.
        var latest = new int[mesh.VertexCount];
        var earlier = new int[corners.Length];
        Array.Fill(latest, -1);
        for (int edge = 0; edge < corners.Length; edge++)
        {
            earlier[edge] = latest[corners[edge]];
            latest[corners[edge]] = edge;
        }

        var twins = new int[corners.Length];
        for (int edge = 0; edge < corners.Length; edge++)
        {
            int twin = latest[corners[Next(edge)]];
            while (twin >= 0 && corners[Next(twin)] != corners[edge])
            {
                twin = earlier[twin];
            }

            twins[edge] = twin;
        }

        return new(corners, twins);
    }

    public Triangles Without(bool[] dropped)
    {
        var renumbered = new int[Count];
        int kept = 0;
        for (int triangle = 0; triangle < Count; triangle++)
        {
            renumbered[triangle] = dropped[triangle] ? -1 : kept++;
        }

        var rest = new Triangles(new int[3 * kept], new int[3 * kept]);
        for (int edge = 0, at = 0; edge < Corners.Length; edge++)
        {
            if (!dropped[edge / 3])
            {
                int twin = Twins[edge];
                rest.Corners[at] = Corners[edge];
                rest.Twins[at++] = twin < 0 || dropped[twin / 3] ? -1 : 3 * renumbered[twin / 3] + twin % 3;
            }
        }

        return rest;
    }
}
