namespace PxFramework.Plugins.Tests.Meshers;

/// <summary>The mesher that runs Gmsh on a .geo file.</summary>
public sealed class GeometryTests : IDisposable
{
    private const string Square = """
        Point(1) = {0, 0, 0, 0.5}; Point(2) = {1, 0, 0, 0.5}; Point(3) = {1, 1, 0, 0.5}; Point(4) = {0, 1, 0, 0.5};
        Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1}; Curve Loop(1) = {1:4}; Plane Surface(1) = {1};
        Physical Curve("walls") = {1, 3}; Physical Surface("plate") = {1};

        """;

    private const string Cascade = "SetFactory(\"OpenCASCADE\");\n";
    private const string Strip = Cascade + "Rectangle(1) = {0, 0, 0, w, 1};\n";

    private const string Quadrant = """
        Point(1) = {0, 0, 0}; Point(2) = {1, 0, 0}; Point(3) = {0, 1, 0};
        Line(1) = {1, 2}; Circle(2) = {2, 1, 3}; Line(3) = {3, 1}; Curve Loop(1) = {1:3}; Plane Surface(1) = {1};

        """;

    private readonly Scratch scratch = new();
    private readonly List<string> warnings = [];

    [SkippableFact]
    public void A_mesh_that_the_file_merges_is_not_known_to_be_the_true_shape()
    {
        Assert.True(Make(Square + "Mesh 2; Save \"plate.msh\";", "").HasExactShape);

        Assert.Null(Make("Merge \"plate.msh\";", "").HasExactShape);
    }

    [SkippableTheory]
    [InlineData("Mesh 2;")]
    [InlineData("Mesh 1;")]
    [InlineData("Mesh 2; RefineMesh; Abort;")]
    [InlineData("Mesh.CharacteristicLengthFactor = 4;")]
    [InlineData("Mesh.CharacteristicLengthFactor = 0.5;")]
    [InlineData("Mesh.CharacteristicLengthMin = 0.4;")]
    [InlineData("Mesh.Format = 16; Mesh.Binary = 0; General.Verbosity = 0;")]
    [InlineData("Mesh.MshFileVersion = 2.2; Mesh.SaveAll = 1; Mesh.ElementOrder = 2;")]
    public void The_size_and_the_groups_hold_whatever_the_file_sets(string commands)
    {
        Mesh mesh = Make(Square + commands, "'size': 0.05");

        // Equilateral triangles of side h number 4 / (√3 h²) = 924.
        Assert.InRange(mesh.TriangleCount, 850, 1100);
        Assert.Equal(2, mesh.Length("walls"), 1e-12);
        Assert.Empty(mesh.Curves);
        Assert.Empty(warnings);
    }

    [SkippableFact]
    public void Without_a_size_a_file_keeps_its_own_mesh_and_saves_it_its_own_way()
    {
        Mesh mesh = Make(Square + "Transfinite Curve{:} = 3; Transfinite Surface{1}; Mesh 2; RefineMesh; Save \"own.msh\";");

        Assert.Equal(4 * 8, mesh.TriangleCount);
        Assert.Equal(
            "4.1 0 8", File.ReadLines(Path.Combine(Path.GetDirectoryName(scratch.Write("any", "")), "own.msh")).ElementAt(1));
    }

    [SkippableFact]
    public void A_surface_that_comes_after_the_mesh_command_is_meshed_too() =>
        Assert.Equal(3, Make(Cascade + "Rectangle(1) = {0, 0, 0, 1, 1}; Mesh 2; Rectangle(2) = {2, 0, 0, 2, 1};").Area, 1e-12);

    [SkippableTheory]
    [InlineData("Transfinite Curve{1} = 3;", "mesh.size is 0.1, but")]
    [InlineData("Mesh.ScalingFactor = 1000;", "Mesh.ScalingFactor")]
    [InlineData("Warning(\"Error : too large\");", "Gmsh warns: Error : too large")]
    public void What_does_not_stop_the_mesh_is_a_warning(string commands, string words)
    {
        Assert.Equal(1, Make(Square + commands, "'size': 0.1").Area, 1e-12);
        Assert.Contains(words, Assert.Single(warnings));
    }

    [SkippableTheory]
    [InlineData(Strip, 2.5)]
    [InlineData("DefineConstant[ w = 1 ];\n" + Strip, 2.5)]
    [InlineData("If (!Exists(w))\nw = 1;\nEndIf\n" + Strip, 2.5)]
    [InlineData("w = 2 * w;\n" + Strip, 5)]
    [InlineData("Include \"strip.geo\";\n", 2.5)]
    public void A_number_reaches_the_file(string geometry, double area)
    {
        scratch.Write("strip.geo", Strip);

        Assert.Equal(area, Make(geometry, "'numbers': { 'w': '5 / 2' }").Area, 1e-12);
        Assert.Empty(warnings);
    }

    [SkippableFact]
    public void A_number_that_is_only_declared_is_a_warning()
    {
        Make("DefineConstant[ w = 1 ];\n" + Square, "'numbers': { 'w': 2 }");

        Assert.Contains("does not use 'w'", Assert.Single(warnings));
    }

    [SkippableTheory]
    [InlineData("w = 1;\n" + Strip, "'w': 2", "mesh.numbers.w is 2", "overwrites it with 1", "DefineConstant")]
    [InlineData("// W is the width\n" + Square, "'W': 2", "does not use 'W'")]
    [InlineData(Square, "'a b': 2", "mesh.numbers", "'a b'")]
    [InlineData(Square + "Mesh 2; Exit;", "", "'Exit'")]
    [InlineData(Square + "Error(\"too thin\");", "", "Gmsh: too thin")]
    public void What_would_give_another_mesh_is_refused(string geometry, string numbers, params string[] words)
    {
        Repository.RequireProgram("gmsh");

        Setup.Refused(() => Make(geometry, $"'numbers': {{ {numbers} }}"), words);
    }

    [SkippableTheory]
    [InlineData(Quadrant, 0.25)]
    [InlineData(Cascade + Quadrant, 0.25)]
    [InlineData(Quadrant + "Mesh.ElementOrder = 3; Mesh 2;", 0.25)]
    [InlineData(Quadrant + "Mesh.SecondOrderLinear = 1; Recombine Surface{1};", 0.25)]
    [InlineData(Quadrant + "Mesh 2; ReverseMesh Curve{2};", 0.25)]
    [InlineData(Quadrant + "Rotate {{1, 0, 0}, {0, 0, 0}, Pi / 2} { Surface{1}; }", 0.25)]
    [InlineData(Quadrant + "Rotate {{0, 1, 0}, {0, 0, 0}, Pi / 2} { Surface{1}; }", 0.25)]
    [InlineData(Cascade + "Disk(1) = {0, 0, 3, 1}; Circle(9) = {0, 0, 3, 2};", 1)]
    [InlineData(Cascade + "Disk(1) = {0, 0, 0, 1}; Rectangle(2) = {-2, -2, 0, 4, 4}; Coherence;", 1)]
    public void Refinement_follows_a_circle_that_has_no_name(string geometry, double turns)
    {
        Mesh mesh = Make(geometry, "'refine': 3");
        int[] ends = [.. mesh.Curves.SelectMany(curve => curve.Edges.ToArray())];

        Assert.All(ends, v => Assert.Equal(1, double.Hypot(mesh.X[v], mesh.Y[v]), 1e-10));
        Near.Relative(turns * Math.Tau, ends.Chunk(2).Sum(edge => mesh.Distance(edge[0], edge[1])), 2e-4);
    }

    [SkippableFact]
    public void A_curved_mesh_keeps_its_named_points()
    {
        Mesh mesh = Make(Quadrant + "Physical Point(\"tip\") = {2}; Physical Surface(1) = {1};");
        int tip = Assert.Single(mesh.Points).Vertices[0];

        Assert.Equal((1.0, 0.0), (mesh.X[tip], mesh.Y[tip]));
    }

    [SkippableFact]
    public void Thirty_bisections_stay_on_a_parabola()
    {
        // This Bézier curve is y = 1 − x².
        Mesh mesh = Make("""
            Point(1) = {-1, 0, 0}; Point(2) = {0, 2, 0}; Point(3) = {1, 0, 0};
            Bezier(1) = {1, 2, 3}; Line(2) = {3, 1}; Curve Loop(1) = {1, 2}; Plane Surface(1) = {1};
            """);

        Assert.NotEmpty(mesh.Curves);
        foreach (MeshCurve curve in mesh.Curves)
        {
            (double X, double Y)[] ends = [.. curve.Edges.ToArray().Select(v => (mesh.X[v], mesh.Y[v]))];
            for (int level = 0; level < 30; level++)
            {
                (double x, double y) = curve.Project((ends[0].X + ends[1].X) / 2, (ends[0].Y + ends[1].Y) / 2);
                Assert.Equal(1 - x * x, y, 1e-10);
                Assert.InRange((x - ends[0].X) / (ends[1].X - ends[0].X), 0.4, 0.6);
                ends[level % 2] = (x, y);
            }
        }
    }

    public void Dispose() => scratch.Dispose();

    private Mesh Make(string geometry, string options = "")
    {
        Repository.RequireProgram("gmsh");
        string path = scratch.Write("m.geo", geometry + "\n").Replace('\\', '/');
        return Setup.Mesh($"'type': 'gmsh', 'path': '{path}', {options}".TrimEnd(' ', ','), warnings);
    }
}
