using System.Text;
using static PxFramework.Plugins.Tests.Meshers.Measures;

namespace PxFramework.Plugins.Tests.Meshers;

public sealed class GmshTests : IDisposable
{
    private const string Header = "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n4\n10 0 0 0\n30 1 0 0\n20 1 1 0\n45 0 1 0\n$EndNodes\n";

    private readonly Scratch scratch = new();

    public static TheoryData<string> Files => [.. Directory.GetFiles(Fixture(""), "*.msh").Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Files))]
    public void Every_version_and_layout_gives_the_plate_with_its_groups(string file)
    {
        var warnings = new List<string>();

        AssertIsPlate(Read(Fixture(file), warnings));
        Assert.Equal(file.StartsWith("cubic", StringComparison.Ordinal) ? 2 : 1, warnings.Count);
        Assert.Matches(@"point 'stray' at \(5, 5\).*embed it", warnings[0]);
        Assert.All(warnings.Skip(1), warning => Assert.Contains("only their corners", warning));
    }

    [SkippableTheory]
    [InlineData("msh22")]
    [InlineData("msh40")]
    [InlineData("msh41")]
    public void Physical_points_are_read_by_name_and_number(string format)
    {
        Mesh mesh = Read(Export(format, """
            Point(9) = {0.3, 0.6, 0}; Point{9} In Surface{1};
            Physical Point("well", 4) = {9}; Physical Point(7) = {2, 3};
            """));

        Assert.Equal(
            ["well 4: (0.3, 0.6)", "7 7: (1, 0) (1, 1)"],
            mesh.Points.Select(point => $"{point.Name} {point.Number}: "
                + string.Join(
                    ' ', point.Vertices.ToArray().Select(v => FormattableString.Invariant($"({mesh.X[v]}, {mesh.Y[v]})")))));
    }

    [SkippableTheory]
    [InlineData("msh22", "Physical Curve(1) = {2, 4}; Periodic Curve{2} = {-4} Translate{1, 0, 0};", "periodic")]
    [InlineData("msh41", "Mesh.Binary = 1; Periodic Curve{2} = {-4} Translate{1, 0, 0};", "periodic")]
    [InlineData("msh22", "Physical Curve(\"inlet\") = {};", "empty physical groups.*curve 'inlet'")]
    [InlineData("msh41", "Physical Curve(\"inlet\") = {};", "empty physical groups.*curve 'inlet'")]
    [InlineData("msh22", "Mesh.SaveAll = 1;", "SaveAll")]
    public void What_is_lost_from_a_mesh_is_named(string format, string more, string pattern)
    {
        var warnings = new List<string>();

        Assert.Equal(1, Read(Export(format, more), warnings).Area, 12);
        Assert.Matches(pattern, Assert.Single(warnings));
    }

    [Theory]
    [InlineData("10 0 7 0\n30 5 7 -1\n20 4 7 0\n45 5 7 1", "x–z plane.*its z is y")]
    [InlineData("10 7 0 0\n30 7 5 -1\n20 7 4 0\n45 7 5 1", "y–z plane.*its y is x and its z is y")]
    public void A_mesh_in_another_coordinate_plane_is_laid_flat_with_a_note(string dart, string pattern)
    {
        var warnings = new List<string>();
        string text = Header.Replace("10 0 0 0\n30 1 0 0\n20 1 1 0\n45 0 1 0", dart)
            + "$Elements\n1\n1 3 0 30 20 45 10\n$EndElements";

        Mesh mesh = Read(scratch.Write("m", text), warnings);

        Assert.Equal([4, 0, 5, 4, 5, 0, -1, 0, 1], (double[])[mesh.Area, .. mesh.X, .. mesh.Y]);
        Assert.Matches(pattern, Assert.Single(warnings));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Binary_version_4_0_is_read_in_either_byte_order(bool bigEndian)
    {
        var bytes = new List<byte>();
        void Text(string text) => bytes.AddRange(Encoding.ASCII.GetBytes(text));
        void Put(params object[] numbers) => bytes.AddRange(numbers
            .Select(number =>
                number switch { int i => BitConverter.GetBytes(i), long l => BitConverter.GetBytes(l), _ => BitConverter.GetBytes((double)number) })
            .SelectMany(word => bigEndian ? word.Reverse() : word));
        Text("$MeshFormat\n4 1 8\n");
        Put(1);
        Text("\n$EndMeshFormat\n$Entities\n");
        Put(0L, 0L, 1L, 0L, 5, 0.0, 0.0, 0.0, 2.0, 3.0, 0.0, 1L, 9, 0L);
        Text("\n$EndEntities\n$Nodes\n");
        Put(1L, 3L, 5, 2, 0, 3L, 7, 0.0, 0.0, 0.0, 8, 2.0, 0.0, 0.0, 10, 0.0, 3.0, 0.0);
        Text("\n$EndNodes\n$Elements\n");
        Put(1L, 1L, 5, 2, 2, 1L, 1, 7, 8, 10);
        Text("\n$EndElements\n");

        Assert.Equal(3, Read(scratch.Write("m", [.. bytes])).AreaOf("9"), 12);
    }

    [Fact]
    public void A_quadrilateral_that_is_not_convex_is_cut_along_its_inner_diagonal()
    {
        // A dart with the corners (0, 0), (5, −1), (4, 0) and (5, 1). Its shorter diagonal lies outside it.
        string dart = Header.Replace("30 1 0 0", "30 5 -1 0").Replace("20 1 1 0", "20 4 0 0").Replace("45 0 1 0", "45 5 1 0");

        Assert.Equal(4, Read(scratch.Write("m", dart + "$Elements\n1\n1 3 0 30 20 45 10\n$EndElements")).Area);
    }

    [Theory]
    [InlineData("$Elements\n1\n1 4 0 10 30 20 45\n$EndElements", "line 13", "volume mesh")]
    [InlineData("$Elements\n1\n1 1 2 1 1 10 30\n$EndElements", "Physical Surface")]
    [InlineData("$Elements\n1\n1 2 0 10 30 21\n$EndElements", "line 13", "node 21")]
    [InlineData("$Elements\n2\n1 2 0 10 30 20\n2 2 0 10 30 45\n$EndElements", "line 14", "overlap")]
    [InlineData("$Elements\n2\n1 2 0 10 30 20\n2 2 0 10 45 10\n$EndElements", "line 14", "flat")]
    [InlineData("$Elements\n1\n1 2 0 10 30 20\n2 2 0 10 20 45\n$EndElements", "line 14", "$EndElements")]
    [InlineData("$Elements\n2000000000\n1 2 0 10 30 20", "line 12", "cut short")]
    public void A_faulty_file_is_refused_with_the_place(string elements, params string[] words) =>
        Setup.Refused(() => Read(scratch.Write("bad.msh", Header + elements)), ["bad.msh", .. words]);

    [Fact]
    public void A_curved_surface_is_refused() => Setup.Refused(
        () => Read(scratch.Write("bad.msh", Header.Replace("20 1 1 0", "20 1 1 0.2") + "$Elements\n1\n1 2 0 10 30 20\n$EndElements")),
            "bad.msh is not flat", "0.2 at (1, 1)");

    [Theory]
    [InlineData("text22.msh")]
    [InlineData("text41.msh")]
    [InlineData("binary22.msh")]
    [InlineData("binary41.msh")]
    public void A_file_that_is_cut_short_anywhere_is_refused(string file)
    {
        byte[] whole = File.ReadAllBytes(Fixture(file));
        for (int length = 0; length < whole.Length - 2; length += 23)
        {
            Setup.Refused(() => Read(scratch.Write("cut.msh", whole[..length])), "cut.msh");
        }
    }

    [SkippableFact]
    public void A_geometry_is_meshed_with_the_installed_Gmsh()
    {
        Repository.RequireProgram("gmsh");

        Mesh mesh = Setup.Mesh($"'type': 'gmsh', 'path': '{Fixture("plate.geo")}', 'size': 0.12, 'arguments': ['-order', '1']");

        AssertIsPlate(mesh);
        Assert.InRange(mesh.TriangleCount, 200, 2000);
        Setup.Refused(() => Setup.Mesh($"'type': 'gmsh', 'path': '{scratch.Write("bad.geo", "Point(1) = {0, 0")}'"), "bad.geo", "syntax error");
    }

    [Fact]
    public void Without_Gmsh_the_message_says_how_to_get_it() =>
        Setup.Refused(
            () => Setup.Mesh($"'type': 'gmsh', 'path': '{Fixture("plate.geo").Replace('\\', '/')}', 'program': 'no-such-gmsh'"), "Install Gmsh");

    public void Dispose() => scratch.Dispose();

    /// <summary>Has Gmsh mesh the unit square.</summary>
    private string Export(string format, string more)
    {
        Repository.RequireProgram("gmsh");
        string geometry = scratch.Write("square.geo", $$"""
            Point(1) = {0, 0, 0}; Point(2) = {1, 0, 0}; Point(3) = {1, 1, 0}; Point(4) = {0, 1, 0};
            Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1};
            Curve Loop(1) = {1:4}; Plane Surface(1) = {1}; Physical Surface("plate") = {1};
            {{more}}

            """);
        using var gmsh =
            System.Diagnostics.Process.Start("gmsh", [geometry, "-2", "-v", "0", "-format", format, "-o", scratch["square.msh"]]);
        gmsh.WaitForExit();
        return scratch["square.msh"];
    }

    private static void AssertIsPlate(Mesh mesh)
    {
        Assert.Equal(["left end 1", "ends 2", "seam 3"], mesh.Boundaries.Select(part => $"{part.Name} {part.Number}"));
        Near.Everywhere([2, 1, 2, 1, 2, 1],
            [mesh.Area, mesh.AreaOf("left half"), mesh.AreaOf("all"), mesh.Length("left end"), mesh.Length("ends"), mesh.Length("seam")], 1e-10);
    }
}
