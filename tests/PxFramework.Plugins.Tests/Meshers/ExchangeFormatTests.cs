extern alias Meshers;

using System.IO.Compression;
using System.Text;
using PxFramework.Plugins.Meshers.Files;
using PxFramework.Threading;
using static PxFramework.Plugins.Tests.Meshers.Measures;
using Inflater = Meshers::PxFramework.Plugins.Meshers.Files.Inflater;

namespace PxFramework.Plugins.Tests.Meshers;

/// <summary>VTK, XDMF and MATLAB files, as other programs write them.</summary>
public sealed class ExchangeFormatTests : IDisposable
{
    private const string Legacy = "# vtk DataFile Version 3.0\n\nASCII\nDATASET UNSTRUCTURED_GRID\n"
        + "POINTS 4 float\n0 0 0 2 0 0 0 1 0 0 0 1\nCELLS 1 4\n3 0 1 2\nCELL_TYPES 1\n5\n";

    private const string Xdmf = """
        <Xdmf><Domain><Grid>
        <Topology Type="Triangle" BaseOffset="1"><DataItem Dimensions="1 3">1 2 3</DataItem></Topology>
        <Geometry Type="X_Y"><DataItem Dimensions="3">0 2 0</DataItem><DataItem Dimensions="3">0 0 3</DataItem></Geometry>
        </Grid></Domain></Xdmf>
        """;

    private readonly Scratch scratch = new();

    public static TheoryData<string> Plates =>
    [
        .. ((string[])["*.vt?", "*.xdmf", "toolbox*"])
            .SelectMany(pattern => Directory.GetFiles(Fixture("formats"), pattern)).Select(Path.GetFileName),
    ];

    [Theory]
    [MemberData(nameof(Plates))]
    public void Every_encoding_gives_the_plate_with_its_labels(string name)
    {
        var warnings = new List<string>();

        Mesh mesh = Read(Fixture($"formats/{name}"), warnings);

        Near.Everywhere(
            [6, 2, 0.5, 1.5, 1, 2],
            [mesh.VertexCount, mesh.Area, mesh.AreaOf("1"), mesh.AreaOf("2"), mesh.Length("5"), mesh.Length("6")],
            1e-12);
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("ifem.mat", "neumann")]
    [InlineData("tables.mat", "rest")]
    public void A_MAT_file_gives_its_Dirichlet_list(string name, string others)
    {
        Mesh mesh = Read(Fixture($"formats/{name}"));

        Near.Everywhere([2, 2, 4], [mesh.Area, mesh.Length("dirichlet"), mesh.Length(others)], 1e-12);
    }

    [Fact]
    public void Side_flags_are_for_the_side_opposite_each_corner()
    {
        Mesh mesh = Read(Fixture("formats/ifem.mat"));

        Near.Everywhere([4, 2], [mesh.Length("1"), mesh.Length("2")], 1e-12);
    }

    [Fact]
    public void XDMF_may_have_one_array_for_each_coordinate() => Assert.Equal(3, Read(scratch.Write("m", Xdmf)).Area);

    [Fact]
    public void Labels_are_not_guessed_among_several_arrays()
    {
        const string First = Legacy + "CELL_DATA 1\nSCALARS rock int\nLOOKUP_TABLE default\n7\n";
        var warnings = new List<string>();

        Assert.Equal(1, Read(scratch.Write("one", First)).AreaOf("7"), 12);
        Assert.Empty(Read(scratch.Write("two", First + "SCALARS age int 1\nLOOKUP_TABLE default\n8\n"), warnings).Regions);
        Assert.Contains("rock, age", Assert.Single(warnings));
    }

    [Theory]
    [InlineData(Legacy, "CELLS 1 4\n3 0 1 2\nCELL_TYPES 1\n5", "CELLS 1 5\n4 0 1 2 3\nCELL_TYPES 1\n10", "volume mesh")]
    [InlineData(Legacy, "3 0 1 2", "3 0 1 4", "cell 0: there is no point 4")]
    [InlineData(Legacy, "CELL_TYPES 1\n5", "", "CELL_TYPES")]
    [InlineData(Legacy, "UNSTRUCTURED_GRID", "STRUCTURED_POINTS", "line 4")]
    [InlineData(Xdmf, "Triangle", "Tetrahedron", "volume mesh")]
    [InlineData(Xdmf, ">1 2 3", ">1 2", "line 2")]
    [InlineData(Xdmf, ">1 2 3", " Format='HDF'>gone.h5:/cells", "keep it beside")]
    [InlineData(VtkTests.Pieces, "1 2 3<", "1 2<", "line 5")]
    public void A_faulty_file_is_refused_with_the_place(string text, string good, string bad, string words) =>
        Setup.Refused(() => Read(scratch.Write("bad", text.Replace(good, bad))), "bad", words);

    [Fact]
    public void XML_entities_are_not_expanded()
    {
        string cells = new Uri(scratch.Write("cells.txt", "1 2 3")).AbsoluteUri;
        foreach (string entity in (string[])["'1 2 3'", $"SYSTEM '{cells}'"])
        {
            string text = $"<!DOCTYPE Xdmf [<!ENTITY cells {entity}>]>{Xdmf.Replace(">1 2 3", ">&cells;")}";

            Setup.Refused(() => Read(scratch.Write("m.xdmf", text)), "not valid XML", "cells");
        }
    }

    [Fact]
    public void Inflating_stops_at_the_size_that_is_asked_for()
    {
        using var packed = new MemoryStream();
        using (var stream = new ZLibStream(packed, CompressionLevel.Fastest, leaveOpen: true))
        {
            stream.Write(new byte[1 << 20]);
        }

        using var plain = new MemoryStream();
        Inflater.Append(packed.ToArray(), 100, plain, "here");

        Assert.Equal(100, plain.Length);
    }

    [Theory]
    [InlineData("raw-zlib-big.vtu")]
    [InlineData("meshio.xdmf")]
    [InlineData("toolbox-v7.mat")]
    [InlineData("toolbox-v73.mat")]
    public void Compressed_meshes_have_the_limit_on_triangles(string name)
    {
        using var run = new RunResources(1);
        var mesher = new FileMesher(new FileMeshOptions { Path = Fixture($"formats/{name}") });

        Setup.Refused(() => mesher.CreateMesh(new MeshContext(run, maxTriangles: 3)), name, "coarser mesh");
    }

    [Fact]
    public void An_array_beyond_the_limit_of_a_file_is_refused_before_it_is_read() => Setup.Refused(
        () => Read(scratch.Write(
            "m.vtu", VtkTests.Pieces.Replace("\"offsets\">3<", "\"offsets\">300000000<"))), "limit of 2000 MB");

    [Theory]
    [InlineData("m.msh", "(0 \"a grid\")\n(2 2)\n", "ANSYS Fluent", "meshio convert --input-format ansys m.msh")]
    [InlineData("m.inp", "** a job\n*NODE, NSET=all\n1, 0, 0\n", "Abaqus", "meshio convert")]
    [InlineData("m.su2", "% a wing\nNDIME= 2\n", "SU2", "meshio convert")]
    [InlineData("m.unv", "    -1\n  2411\n", "UNV", "gmsh m.unv")]
    public void A_format_that_is_not_read_is_named_with_a_way_to_convert_it(string name, string text, string format, string way) =>
        Setup.Refused(() => Read(scratch.Write(name, Encoding.ASCII.GetBytes(text))), format, way);

    public void Dispose() => scratch.Dispose();
}
