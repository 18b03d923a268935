using static PxFramework.Plugins.Tests.Meshers.Measures;

namespace PxFramework.Plugins.Tests.Meshers;

/// <summary>Cells of four numbers, and variables that are no full matrices. The plate is 4 × 2.</summary>
public sealed class MatLayoutTests : IDisposable
{
    private readonly Scratch scratch = new();

    [Theory]
    [InlineData("quads-rows")]
    [InlineData("quads-columns")]
    [InlineData("quads-from-zero")]
    [InlineData("quads-and-nan")]
    [InlineData("quads-and-zero")]
    [InlineData("quads-and-repeat")]
    public void Quadrilaterals_cover_the_whole_plate(string name)
    {
        var warnings = new List<string>();

        Mesh mesh = Load(name, warnings);

        Near.Everywhere([8, 16], [mesh.Area, mesh.TriangleCount], 1e-12);
        Assert.Empty(mesh.Regions);
        Assert.Empty(warnings);
    }

    [Fact]
    public void Subdomains_that_could_be_vertex_numbers_stay_subdomains()
    {
        Mesh mesh = Load("subdomains");

        Near.Everywhere([8, 0.5, 0.5], [mesh.Area, mesh.AreaOf("1"), mesh.AreaOf("16")], 1e-12);
    }

    [Theory]
    [InlineData("crossed-quads", "variable t", "in order around")]
    [InlineData("table-of-quads", "variable elements holds quadrilaterals", "elements4")]
    [InlineData("sparse", "variable dirichlet is sparse", "full")]
    [InlineData("sparse-v73", "variable dirichlet is sparse", "full")]
    [InlineData("sparse-table", "variable Neumann is sparse", "full")]
    [InlineData("sparse-cells", "variable t is sparse", "full")]
    [InlineData("cell", "variable dirichlet is of class cell", "matrix of numbers")]
    [InlineData("complex", "variable dirichlet is complex", "real")]
    [InlineData("cube", "variable dirichlet has more than two dimensions", "reshape")]
    public void A_variable_that_cannot_be_used_is_refused(string name, string fault, string remedy) =>
        Setup.Refused(() => Load(name), fault, remedy);

    [Theory]
    [InlineData("sparse-flags", "bdFlag names no boundaries, because it is sparse")]
    [InlineData("near-name", "dirichletNodes is not used")]
    public void A_variable_that_is_passed_over_is_named(string name, string words)
    {
        var warnings = new List<string>();

        Assert.Equal(8, Load(name, warnings).Area, 12);
        Assert.Contains(words, Assert.Single(warnings));
    }

    [Fact]
    public void The_rest_of_a_workspace_may_be_anything() => Assert.Equal(2, Load("workspace").Length("dirichlet"), 12);

    [Fact]
    public void A_strip_of_quadrilaterals_is_not_taken_for_numbered_triangles()
    {
        scratch.Write("coordinates.txt", "0 0\n1 0\n2 0\n3 0\n0 1\n1 1\n2 1\n3 1\n");
        string cells = scratch.Write("elements.txt", "1 2 6 5\n2 3 7 6\n3 4 8 7\n");

        Setup.Refused(() => Read(cells), "elements.txt holds quadrilaterals", "elements4");
    }

    [Theory]
    [InlineData("1 1\n2 3\n3 4\n1 2", false)]
    [InlineData("1 2\n2 5\n3 6\n4 3", true)]
    public void In_Octave_text_a_fourth_row_is_a_region_unless_it_is_a_corner(string cells, bool areQuadrilaterals)
    {
        string path = scratch.Write(
            "mesh.txt",
            "# name: coordinates\n# type: matrix\n# rows: 2\n# columns: 6\n0 1 1 0 2 2\n0 0 1 1 0 1\n\n"
                + $"# name: elements\n# type: matrix\n# rows: 4\n# columns: 2\n{cells}\n");

        if (areQuadrilaterals)
        {
            Setup.Refused(() => Read(path), "holds quadrilaterals", "elements4");
        }
        else
        {
            Assert.Equal(0.5, Read(path).AreaOf("2"), 12);
        }
    }

    public void Dispose() => scratch.Dispose();

    private static Mesh Load(string name, List<string> warnings = null) => Read(Fixture($"layouts/{name}.mat"), warnings);
}
