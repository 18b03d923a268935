using static PxFramework.Plugins.Tests.Meshers.Measures;

namespace PxFramework.Plugins.Tests.Meshers;

public sealed class OtherFormatTests : IDisposable
{
    public const string FreeFem = "4 2 2\n0 0 1\n2 0 1\n2 1 0\n0 1 0\n1 2 3 7\n1 4 3 8\n1 2 5\n3 2 5\n";
    public const string Nodes = "# a 2 × 1 rectangle\n5 2 0 1\n0 0 0 4\n1 1 0 3\n2 2 0 4\n3 2 1 4\n4 0 1 4 # last\n";
    public const string Elements = "3 3 1\n0 0 1 4 1\n1 1 3 4 2.0\n2 1 2 3 1\n";

    private readonly Scratch scratch = new();

    [Fact]
    public void FreeFem_is_known_by_its_content()
    {
        Mesh mesh = Read(scratch.Write("any.name", FreeFem));

        Near.Everywhere([2, 1, 3], [mesh.Area, mesh.AreaOf("8"), mesh.Length("5")], 1e-12);
    }

    [Fact]
    public void Medit_has_references_as_groups()
    {
        Mesh mesh = Read(Fixture("medit.mesh"));

        Near.Everywhere([2, 1, 1], [mesh.Area, mesh.AreaOf("2"), mesh.Length("7")], 1e-10);
    }

    [Fact]
    public void Medit_cells_of_higher_order_give_their_corners()
    {
        var warnings = new List<string>();

        Mesh mesh = Read(Fixture("medit-cubic.mesh"), warnings);

        Near.Everywhere([2, 1, 1], [mesh.Area, mesh.AreaOf("2"), mesh.Length("7")], 1e-10);
        Assert.Contains("only their corners", Assert.Single(warnings));
    }

    [Theory]
    [InlineData("m.1.ele")]
    [InlineData("m.1.node")]
    [InlineData("m.1")]
    public void Triangle_takes_regions_from_attributes_and_boundaries_from_node_markers(string name)
    {
        scratch.Write("m.1.node", Nodes);
        scratch.Write("m.1.ele", Elements);

        Mesh mesh = Read(scratch[name]);

        Near.Everywhere([2, 1, 2, 4], [mesh.Area, mesh.AreaOf("2"), mesh.Length("3"), mesh.Length("4")], 1e-12);
    }

    [Theory]
    [InlineData("m.edge", "2 1\n0 2 3 9\n1 1 3 0\n")]
    [InlineData("m.poly", "0 2 0 1\n1 1\n0 2 3 9\n0\n")]
    public void Triangle_prefers_the_markers_of_edges(string name, string edges)
    {
        scratch.Write("m.node", Nodes);
        scratch.Write(name, edges);

        Assert.Equal("9", Assert.Single(Read(scratch.Write("m.ele", Elements)).Boundaries).Name);
    }

    [Theory]
    [InlineData("m.ele", Elements, "no .node file")]
    [InlineData("m.msh", "4 2 2\n0 0 1\n2 0 1\n2 1 0\n0 1 0\n1 2 3 7\n", "the file ends")]
    [InlineData("m.msh", FreeFem + "1 4 5\n", "line 10")]
    [InlineData("m.mesh", "MeshVersionFormatted 1\nDimension 3\nTetrahedra 1\n1 2 3 4 0\nEnd", "volume mesh")]
    [InlineData("m.geo", "Point(1) = {0, 0, 0};", "mesh.type to gmsh")]
    [InlineData("m.txt", "", "not a mesh")]
    public void A_faulty_file_is_refused_by_name(string name, string text, string words) =>
        Setup.Refused(() => Read(scratch.Write(name, text)), name, words);

    [Theory]
    [InlineData("0 0 0\n1 1 0\n0 1 0")]
    [InlineData("0.2 0.2 0\n2 2 0\n0 1 0")]
    [InlineData("0.6 0.1 0\n0.8 0.1 0\n0.8 0.3 0")]
    public void Parts_that_touch_or_overlap_without_sharing_nodes_give_a_warning(string second)
    {
        var warnings = new List<string>();

        Read(scratch.Write("m.msh", $"6 2 0\n0 0 0\n1 0 0\n1 1 0\n{second}\n1 2 3 0\n4 5 6 0\n"), warnings);

        Assert.Contains("merge the nodes", Assert.Single(warnings));
    }

    public void Dispose() => scratch.Dispose();
}
