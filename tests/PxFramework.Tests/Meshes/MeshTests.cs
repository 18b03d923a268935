namespace PxFramework.Tests.Meshes;

public class MeshTests
{
    private static readonly double[] X = [0, 1, 1, 0], Y = [0, 0, 1, 1];

    [Fact]
    public void Clockwise_triangles_are_turned_and_the_outline_is_found()
    {
        var mesh = new Mesh(X, Y, [0, 2, 1, 0, 2, 3]);

        Assert.Equal([0, 1, 2, 0, 2, 3], mesh.Triangles.ToArray());
        Assert.Equal([0, 1, 1, 2, 2, 3, 3, 0], mesh.OutlineEdges.ToArray());
        Assert.Equal(1, mesh.Area);
    }

    [Theory]
    [InlineData(new[] { 0, 1, 2, 0, 2, 4 }, "vertex 4", 1)]
    [InlineData(new[] { 0, 1, 2 }, "(0, 1) is in no triangle", null)]
    [InlineData(new[] { 0, 1, 2, 3, 3, 0 }, "flat", 1)]
    [InlineData(new[] { 0, 1, 2, 0, 1, 3 }, "overlap along the edge from (0, 0) to (1, 0)", 1)]
    public void An_invalid_mesh_is_refused_with_the_place(int[] triangles, string words, int? triangle)
    {
        var fault = Assert.Throws<InvalidMeshException>(() => new Mesh(X, Y, triangles));

        Assert.Contains(words, fault.Message);
        Assert.Equal(triangle, fault.Triangle);
    }

    [Fact]
    public void A_boundary_must_follow_edges() =>
        Assert.Contains(
            "'cut'", Assert.Throws<InvalidMeshException>(() => new Mesh(X, Y, [0, 1, 2, 0, 2, 3], [new MeshBoundary("cut", null, [1, 3])])).Message);
}
