namespace PxFramework.Plugins.Tests.Meshers;

public class GridTests
{
    [Fact]
    public void A_rectangle_has_rising_diagonals_and_four_named_sides()
    {
        Mesh mesh = Setup.Mesh("'type': 'rectangle', 'x': [1, 4], 'y': [-1, 1], 'cells': [3, 1]");

        Assert.Equal((8, 6, 6.0), (mesh.VertexCount, mesh.TriangleCount, mesh.Area));
        Assert.Equal([0, 1, 5, 0, 5, 4], mesh.Triangles[..6].ToArray());
        Assert.Equal(
            ["left 4 0", "right 3 7", "bottom 0 1 1 2 2 3", "top 7 6 6 5 5 4"],
            mesh.Boundaries.Select(side => $"{side.Name} {string.Join(' ', side.Edges.ToArray())}"));
    }

    [Theory]
    [InlineData("right", 12, 6, 0)]
    [InlineData("left", 12, 0, 6)]
    [InlineData("crossed", 18, 12, 12)]
    public void Diagonals_rise_fall_or_cross(string diagonals, int vertices, int rising, int falling)
    {
        Mesh mesh = Setup.Mesh($"'type': 'rectangle', 'x': [0, 3], 'y': [0, 4], 'cells': [3, 2], 'diagonals': '{diagonals}'");
        double[] slopes = [.. Enumerable.Range(0, mesh.Corners.Length)
            .Select(corner => (From: mesh.Corners[corner], To: mesh.Corners[Mesh.NextCorner(corner)]))
            .Where(edge => edge.From < edge.To)
            .Select(edge => (mesh.Y[edge.To] - mesh.Y[edge.From]) / (mesh.X[edge.To] - mesh.X[edge.From]))];

        Assert.Equal((vertices, 12.0), (mesh.VertexCount, mesh.Area));
        Assert.Equal((rising, falling), (slopes.Count(slope => slope == 2), slopes.Count(slope => slope == -2)));
        Assert.Equal(mesh.OutlineEdges.ToArray().Order(), mesh.Boundaries.SelectMany(side => side.Edges.ToArray()).Order());
    }

    [Fact]
    public void An_L_shape_lacks_its_upper_right_quarter_and_its_names_cover_the_outline()
    {
        Mesh mesh = Setup.Mesh("'type': 'l-shape', 'size': 4, 'cells': 4");

        Assert.Equal((21, 24, 12.0), (mesh.VertexCount, mesh.TriangleCount, mesh.Area));
        Assert.DoesNotContain(Enumerable.Range(0, 21), v => mesh.X[v] > 2 && mesh.Y[v] > 2);
        Assert.Equal(mesh.OutlineEdges.ToArray().Order(), mesh.Boundaries.SelectMany(side => side.Edges.ToArray()).Order());
    }

    [Theory]
    [InlineData("'type': 'rectangle', 'cells': [0, 4]", "mesh.cells[0] is 0")]
    [InlineData("'type': 'rectangle', 'cells': 2000000", "mesh.cells gives 8E+12 triangles")]
    [InlineData("'type': 'rectangle', 'cells': 2000000, 'diagonals': 'crossed'", "mesh.cells gives 1.6E+13 triangles")]
    [InlineData("'type': 'rectangle', 'y': [0, 1e-20]", "too thin")]
    [InlineData("'type': 'l-shape', 'cells': 7", "must be even")]
    public void Impossible_grids_are_refused(string section, string words) => Setup.Refused(() => Setup.Mesh(section), words);
}
