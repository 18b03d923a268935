namespace PxFramework.Plugins.Tests.Meshers;

/// <summary>Lengths, areas and angles of a mesh, in plain arithmetic.</summary>
internal static class Measures
{
    public static string Fixture(string name) => Repository.PathOf("tests", "PxFramework.Plugins.Tests", "Meshers", "Fixtures", name);

    public static string FileSection(string path) => $"'type': 'file', 'path': '{path.Replace('\\', '/')}'";

    public static Mesh Read(string path, List<string> warnings = null) => Setup.Mesh(FileSection(path), warnings);

    public static double Length(this Mesh mesh, string boundary) =>
        mesh.Boundaries.Single(part => part.Name == boundary).Edges.ToArray().Chunk(2).Sum(edge => mesh.Distance(edge[0], edge[1]));

    public static double AreaOf(this Mesh mesh, string region) =>
        mesh.Regions.Single(part => part.Name == region).Triangles.ToArray().Sum(t => Shape(mesh, t).Area);

    public static (double Area, double LeastAngle, double LongestEdge) Shape(this Mesh mesh, int triangle)
    {
        double[] sides = [.. Enumerable.Range(0, 3)
            .Select(k => mesh.Distance(mesh.Triangles[3 * triangle + k], mesh.Triangles[3 * triangle + (k + 1) % 3])).Order()];
        double angle = Math.Acos((sides[1] * sides[1] + sides[2] * sides[2] - sides[0] * sides[0]) / (2 * sides[1] * sides[2]));
        return (sides[1] * sides[2] * Math.Sin(angle) / 2, double.RadiansToDegrees(angle), sides[2]);
    }
}
