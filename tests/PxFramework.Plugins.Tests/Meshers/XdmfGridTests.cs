using static PxFramework.Plugins.Tests.Meshers.Measures;

namespace PxFramework.Plugins.Tests.Meshers;

/// <summary>XDMF files with several grids, and the layouts of their HDF5 data.</summary>
public sealed class XdmfGridTests : IDisposable
{
    private const string Halves = "0 1 2 0 2 3";

    /// <summary>Its first triangle has the area 1, and its second 3.</summary>
    private const string Trapezium = "0 0 1 0 1 2 -2 2";
    private const string Neighbour = "1 0 2 0 2 2 1 2";

    private static readonly string Whole = Grid("mesh", Halves, Trapezium);

    private readonly Scratch scratch = new();
    private readonly List<string> warnings = [];

    [Theory]
    [InlineData("materials", "zones", false)]
    [InlineData("tags", "tags", false)]
    [InlineData("tags", "tags", true)]
    public void A_number_belongs_to_the_first_set_of_tags(string first, string second, bool areCollected)
    {
        string grids = Whole + Grid(first, Halves, labels: "1 2") + Grid(second, Halves, labels: "2 1");

        Mesh mesh = Load(areCollected ? Collection(grids) : grids);

        Near.Everywhere([1, 3], [mesh.AreaOf("1"), mesh.AreaOf("2")], 1e-12);
        Assert.Contains($"not from '{second}'", Assert.Single(warnings));
    }

    [Fact]
    public void Two_sets_of_facet_tags_are_kept_apart()
    {
        Mesh mesh = Load(Whole + Grid("a", "0 1", labels: "1", type: "Polyline") + Grid("b", "1 2", labels: "1", type: "Polyline"));

        Assert.Equal(1, mesh.Length("1"), 12);
        Assert.Contains("boundary 1", Assert.Single(warnings));
    }

    [Fact]
    public void Sets_that_agree_or_have_their_own_numbers_all_count()
    {
        Mesh mesh = Load(Whole + Grid("a", Halves, labels: "1 2") + Grid("b", Halves, labels: "7 7") + Grid("c", Halves, labels: "1 2"));

        Near.Everywhere([1, 3, 4], [mesh.AreaOf("1"), mesh.AreaOf("2"), mesh.AreaOf("7")], 1e-12);
        Assert.Empty(warnings);
    }

    [Fact]
    public void The_pieces_of_a_collection_share_their_labels()
    {
        Mesh mesh = Load(Collection(Grid("region", Halves, Trapezium, "1 2") + Grid("region", Halves, Neighbour, "2 2")));

        Near.Everywhere([6, 1, 5], [mesh.VertexCount, mesh.AreaOf("1"), mesh.AreaOf("2")], 1e-12);
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("0 1 3 1 2 3", Trapezium)]
    [InlineData("0 1 2", "0.6 0.1 0.7 0.1 0.7 0.2")]
    [InlineData("0 1 2", "-90 -90 900 -90 -90 900")]
    public void Meshes_that_overlap_are_refused(string cells, string points) =>
        Setup.Refused(() => Load(Whole + Grid("other", cells, points)), "two meshes", "'mesh'", "'other'");

    [Fact]
    public void Meshes_side_by_side_are_joined_with_a_warning()
    {
        Assert.Equal(6, Load(Whole + Grid("other", Halves, Neighbour)).Area, 12);
        Assert.Contains("two meshes", Assert.Single(warnings));
    }

    [Fact]
    public void After_two_meshes_tags_must_name_their_points()
    {
        string grids = Collection(Whole + Grid("other", Halves, "1 0 5 0 5 2 1 2")) + Grid("tags", Halves, labels: "1 2");

        Assert.Equal(1, Load(grids.Replace("/Grid/Geometry", "/Grid[@Name='mesh']/Geometry")).AreaOf("1"), 12);
        Setup.Refused(() => Load(grids), "no points of its own");
    }

    [Fact]
    public void A_second_domain_is_not_passed_over_in_silence()
    {
        Assert.Equal(4, Load(Whole + "</Domain><Domain>" + Grid("other", Halves, Neighbour)).Area, 12);
        Assert.Contains("'other'", Assert.Single(warnings));
    }

    [Theory]
    [InlineData("NumberType='UChar'", new byte[] { 1, 200 }, "200")]
    [InlineData("NumberType='Char'", new byte[] { 1, 254 }, "-2")]
    [InlineData("NumberType='UInt' Precision='1'", new byte[] { 1, 200 }, "200")]
    [InlineData("NumberType='Short'", new byte[] { 1, 0, 0, 1 }, "256")]
    public void Labels_may_be_narrow_integers(string type, byte[] bytes, string second)
    {
        scratch.Write("labels.bin", bytes);

        Mesh mesh = Load(Grid("rock", Halves, Trapezium, "1 2").Replace(">1 2<", $" Format='Binary' {type}>labels.bin<"));

        Near.Everywhere([1, 3], [mesh.AreaOf("1"), mesh.AreaOf(second)], 1e-12);
    }

    [Theory]
    [InlineData("earliest", "wide")]
    [InlineData("earliest", "long")]
    [InlineData("earliest", "columns")]
    [InlineData("latest", "none")]
    [InlineData("latest", "rows")]
    [InlineData("latest", "both")]
    public void Chunks_are_put_in_their_places(string version, string array)
    {
        Mesh mesh = LoadChunks(version, array);

        Assert.Equal(Enumerable.Range(0, 15).Select(i => (double)(i % 5)), mesh.X.ToArray());
        Assert.Equal(Enumerable.Range(0, 15).Select(i => (double)(i / 5)), mesh.Y.ToArray());
    }

    [Theory]
    [InlineData("wide")]
    [InlineData("long")]
    [InlineData("columns")]
    public void Chunks_that_would_be_mixed_up_are_refused(string array) =>
        Setup.Refused(() => LoadChunks("latest", array), $"latest.h5, array /{array}", "maxshape");

    public void Dispose() => scratch.Dispose();

    private static string Item(string numbers) => $"<DataItem Dimensions='{numbers.Split(' ').Length}'>{numbers}</DataItem>";

    private static string Collection(string grids) => $"<Grid GridType='Collection' CollectionType='Spatial'>{grids}</Grid>";

    private static string Grid(string name, string cells, string points = null, string labels = null, string type = "Triangle") =>
        $"<Grid Name='{name}'><Topology Type='{type}'>{Item(cells)}</Topology>"
        + (points is null
            ? "<include xpointer=\"xpointer(/Xdmf/Domain/Grid/Geometry)\"/>"
            : $"<Geometry Type='XY'>{Item(points)}</Geometry>")
        + (labels is null ? "" : $"<Attribute Name='{name}' Center='Cell'>{Item(labels)}</Attribute>")
        + "</Grid>\n";

    private Mesh Load(string grids) => Read(scratch.Write("m.xdmf", $"<Xdmf><Domain>{grids}</Domain></Xdmf>"), warnings);

    private Mesh LoadChunks(string version, string array)
    {
        scratch.Write($"{version}.h5", File.ReadAllBytes(Fixture($"layouts/{version}.h5")));
        return Load($"""
            <Grid>
            <Topology Type="Triangle"><DataItem Dimensions="16 3" Format="HDF">{version}.h5:/cells</DataItem></Topology>
            <Geometry Type="XY"><DataItem Dimensions="15 2" Format="HDF">{version}.h5:/{array}</DataItem></Geometry>
            </Grid>
            """);
    }
}
