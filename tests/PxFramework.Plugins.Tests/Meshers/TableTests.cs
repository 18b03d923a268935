using static PxFramework.Plugins.Tests.Meshers.Measures;

namespace PxFramework.Plugins.Tests.Meshers;

/// <summary>The unit square with its centre, in four triangles. For −Δu = 1, u is 1/12 at the centre.</summary>
public sealed class TableTests : IDisposable
{
    public const string Vertices = "0 0\n1 0\n1 1\n0 1\n0.5 0.5\n", Triangles = "1 2 5\n2 3 5\n3 4 5\n4 1 5\n";

    private readonly Scratch scratch = new();

    [Theory]
    [InlineData("   0.0000000e+00   0.0000000e+00\n 1e0 0\n 1.0D0 1\n 0 1\n 5.0000000e-01 5.0000000e-01",
        "1.0e+00 2.0e+00 5.0e+00\n2 3 5\n3 4 5\n4 1 5")]
    [InlineData("# x y\n0,0\n1,0\n1,1\n0,1\n0.5,0.5", "0, 1, 4\n1, 2, 4\n2, 3, 4\n3, 0, 4")]
    [InlineData("\uFEFFMy mesh, 2024;;\r\nx;y;\r\n0;0;\r\n1;0;\r\n;;\r\n1;1;\r\n0;1;\r\n0,5;0,5;\r\n", "a;b;c\r1;2;5\r2;3;5\r3;4;5\r4;1;5")]
    [InlineData("0\t0\n1\t0\n1\t1\n0\t1\n0,5\t0,5", Triangles)]
    [InlineData("\"0\",\"0\"\n\"1\",\"0\"\n\"1\",\"1\"\n\"0\",\"1\"\n\"0,5\",\"0,5\"", Triangles)]
    [InlineData("Y,X\n0,0\n0,1\n1,1\n1,0\n.5,.5", Triangles)]
    [InlineData(",0,1\n0,0,0\n1,1,0\n2,1,1\n3,0,1\n4,0.5,0.5", ",0,1,2\n0,1,2,5\n1,2,3,5\n2,3,4,5\n3,4,1,5")]
    [InlineData("10 0 0\n20 1 0\n30 1 1\n40 0 1\n50 0.5 0.5", "1 10 20 50\n2 20 30 50\n3 30 40 50\n4 40 10 50")]
    [InlineData("0 0 7\n1 0 7\n1 1 7\n0 1 7\n0.5 0.5 7", "% corners\n[1 2 5;\n2 3 5;\n3 4 5;\n4 1 5];")]
    [InlineData("0 1 1 0 0.5\n0 0 1 1 0.5", "1 2 3 4\n2 3 4 1\n5 5 5 5\n1 1 2 2")]
    [InlineData(Vertices + "0.9 0.1\n", Triangles)]
    [InlineData("Y (m),X (m)\n0,0\n0,1\n1,1\n1,0\n.5,.5", "elem,n1,n2,n3\n1,1,2,5\n2,2,3,5\n3,3,4,5\n4,4,1,5")]
    [InlineData("# y,x\n0,0\n0,1\n1,1\n1,0\n.5,.5", Triangles)]
    [InlineData("0 1 1 0 0.5\n0 0 1 1 0.5\n7 7 7 7 7", "1 2 3 4\n2 3 4 1\n5 5 5 5")]
    [InlineData("y;x;note\n-;-;\n0;0;first corner\n0;1;ok\n1;1;\n1;0;ok\n0,5;0,5;the centre",
        "a,b,c,state\n1,2,5,checked\n2,3,5,checked\n3,4,5,new\n4,1,5,to do")]
    [InlineData("y,id,x\n0,10,0\n0,20,1\n1,30,1\n1,40,0\n.5,50,.5", "n3,n1,id,n2\n50,10,1,20\n50,20,2,30\n50,30,3,40\n50,40,4,10")]
    [InlineData("name,y,x\nA,0,0\nB,0,1\nC,1,1\nD,1,0\nE,.5,.5", "region,a,b,c\n7,1,2,5\n7,2,3,5\n7,3,4,5\n7,4,1,5")]
    [InlineData("y,x,note\n0,0,\n0,1,ok\n1,1,\n1,0,\n.5,.5,", "i,j,k\n1,2,5\n2,3,5\n3,4,5\n4,1,5")]
    [InlineData("Y (m) X (m)\n0 0\n0 1\n1 1\n1 0\n.5 .5", "Triangles of the unit square\n" + Triangles)]
    [InlineData("The x and y of each vertex\n" + Vertices, Triangles)]
    public void Tables_are_read_as_people_save_them(string vertices, string triangles)
    {
        Mesh mesh = Read(Folder(vertices, triangles));

        Assert.Equal([0, 1, 1, 0, 0.5], mesh.X.ToArray());
        Assert.Equal([0, 0, 1, 1, 0.5], mesh.Y.ToArray());
        Assert.Equal([0, 1, 4, 1, 2, 4, 2, 3, 4, 3, 0, 4], mesh.Triangles.ToArray());
    }

    [Theory]
    [InlineData("octave.txt")]
    [InlineData("octave-workspace.txt")]
    [InlineData("numpy")]
    [InlineData("numpy/elem_vertices.npy")]
    public void Octave_and_NumPy_save_their_own_formats(string name) => Assert.Equal(1.0 / 12, Solve(Fixture(name), "'p': 2, 'f': 1").Max, 1e-9);

    [Theory]
    [InlineData("dirichlet.txt", "1\n4\n")]
    [InlineData("Dirichlet.csv", "4,1")]
    [InlineData("dirichlet.txt", "1\n0\n0\n1\n0\n")]
    [InlineData("dirichlet.dat", "1 4\n4 1\n")]
    [InlineData("neumann.dat", "1 2\n2 3\n3 4\n")]
    [InlineData("elem_boundaries.txt", "0 0 -1\n0 0 -2\n0 0 -1\n0 0 1\n")]
    public void Where_u_is_given_on_one_side_the_rest_has_zero_flux(string name, string table)
    {
        scratch.Write(name, table);

        // g = 5 + x is 5 on the left side, and only that side sees it.
        Solution solution = Solve(Folder(Vertices, Triangles), "'p': 3, 'g': '5 + x'");

        Assert.Equal((5, 5), (solution.Min, solution.Max));
    }

    [Fact]
    public void A_Dirichlet_list_may_hold_an_inner_vertex_also_after_refinement()
    {
        scratch.Write("dirichlet.txt", "5");

        Solution solution = Setup.Converged(
            $"'mesh': {{ {FileSection(Folder(Vertices, Triangles))}, 'refine': 1 }}, 'problem': {{ 'p': 4, 'f': 1 }}");

        Assert.Contains("no Dirichlet edge", Assert.Single(solution.Warnings));
        Assert.Equal(0, solution.ValueAt(0.5, 0.5));
        Assert.Equal(-1, solution.BoundaryFluxes["dirichlet"], 1e-10);
    }

    [Theory]
    [InlineData(Vertices, "1 2 5\n2 3 9\n", "elem_vertices.txt, line 2", "no vertex 9")]
    [InlineData(Vertices, "0 1 5\n", "no vertex 5")]
    [InlineData(Vertices, "1 2 5\n2 3 4.5\n", "no vertex 4.5")]
    [InlineData(Vertices, "1 2 S\n2 3 5\n", "line 1", "'S'")]
    [InlineData(Vertices, "a,b,c\n#N/A,2,5\n2,3,5\n", "line 2", "'#N/A'")]
    [InlineData(Vertices, "1 2 5\n#REF! 3 5\n", "line 2", "'#REF!'")]
    [InlineData(Vertices, "a,b,c\nabout 1,2,5\n2,3,5\n", "line 2", "neither a heading nor a row")]
    [InlineData(Vertices, "a,b,c\n1,2,n/a\n2,3,5\n", "line 2", "under 'c'")]
    [InlineData("x,y\n,0\n1,0\n0,1\n", "1 2 3", "line 2", "an empty cell")]
    [InlineData("0 0\n1 0\n0 50%\n", "1 2 3", "line 3", "'50%'")]
    [InlineData(Vertices, "1 2 5\n2 3\n", "line 2", "2 cells")]
    [InlineData(Vertices, "1 2 5 7\n", "elements4")]
    [InlineData(Vertices, "1 2 3\n", "from 0 or from 1")]
    [InlineData(Vertices, "1 2 5\n1 5 3\n", "elem_vertices.txt, line 2", "flat")]
    [InlineData(Vertices, "1;2;5\n2;3;1.000\n", "thousands separator")]
    [InlineData("0\t0\n1,000\t0\n0\t1,000\n", "1 2 3", "line 2", "thousands separator")]
    [InlineData("0;0\n1.5;0\n0;1,5\n", "1 2 3", "different decimal marks")]
    [InlineData("0,1\n0.0,0.0\n1.0,0.0\n0.0,1.0\n", "0,1,2\n0,1,2\n", "header=False")]
    [InlineData("NaN 0\n1 0\n0 1\n", "1 2 3", "line 1", "'NaN'")]
    [InlineData("id,x,y\n1,0,\n2,7,\n3,1,\n", "1 2 3", "line 2", "under 'y'")]
    [InlineData("id x y\n1 0\n2 7\n3 1\n", "1 2 3", "line 2", "under 'y'")]
    [InlineData("# id x y\n1 0\n2 7\n3 1\n", "1 2 3", "line 2", "under 'y'")]
    [InlineData("id\tx\ty\n1\t\t0\n2\t\t7\n3\t\t1\n", "1 2 3", "line 2", "an empty cell")]
    [InlineData("id,x,y,z\n1,0,,0\n2,7,,1\n3,1,,0\n", "1 2 3", "line 2", "an empty cell")]
    [InlineData("id,x\n1,0\n2,7\n3,1\n", "1 2 3", "line 2", "not both x and y")]
    [InlineData(Vertices, "id,a,b,c\n1,2,5,\n2,3,5,\n", "line 2", "three vertices")]
    public void A_faulty_or_ambiguous_table_is_refused_with_the_place(string vertices, string triangles, params string[] words) =>
        Setup.Refused(() => Read(Folder(vertices, triangles)), words);

    [Theory]
    [InlineData("dirichlet.csv", "True\nFalse\nFalse\nTrue\nFalse\n", "no numbers")]
    [InlineData("dirichlet.csv", "node,value\n1,2\n4,1\n", "give the values under")]
    [InlineData("dirichlet_nodes.csv", "1\n4\n", "no table dirichlet")]
    public void A_Dirichlet_table_that_would_be_lost_or_misread_is_refused(string name, string text, string words)
    {
        scratch.Write(name, text);

        Setup.Refused(() => Read(Folder(Vertices, Triangles)), name, words);
    }

    [Theory]
    [InlineData("function handle\n@<anonymous>\n@(i) vertex_coordinates (i, :) + FILLER0\n# length: 1\n")]
    [InlineData("class\n# classname: plate\n# length: 1\n")]
    [InlineData("cell\n# ndims: 3\n 1 1 1\n")]
    [InlineData("string\n# elements: 1\n# length: 26\n")]
    public void What_an_Octave_variable_holds_does_not_replace_a_table(string holder)
    {
        static string Matrix(string name, string rows) => $"# name: {name}\n# type: matrix\n{rows}\n\n";
        string text = "# name: g\n# type: function handle\n@<anonymous>\n@(x) x\n\n\n" + Matrix("vertex_coordinates", Vertices)
            + "# name: f\n# type: " + holder.Replace("FILLER", string.Concat(Enumerable.Repeat("0 + ", 100)))
            + Matrix("vertex_coordinates", Vertices.Replace('1', '3')) + Matrix("elem_vertices", Triangles);

        Assert.Equal(1, Read(scratch.Write("workspace.txt", text)).Area);
    }

    [Theory]
    [InlineData("<f2", "|u1")]
    [InlineData(">f4", "|i1")]
    [InlineData(">f8", ">u2")]
    [InlineData("<f16", "<i2")]
    [InlineData("<c16", ">i4")]
    [InlineData("|i1", "<u4")]
    [InlineData(">i2", ">i8")]
    [InlineData("<i8", ">u8")]
    public void NumPy_arrays_may_have_any_numeric_type(string coordinates, string indices)
    {
        scratch.Write("nodes.npy", Data.Arrays.Npy(coordinates, 2, -3, 0, 5, 0, 0, 7));
        scratch.Write("elements.npy", Data.Arrays.Npy(indices, 3, 0, 1, 2));
        scratch.Write("dirichlet.npy", Data.Arrays.Npy("|b1", 1, 1, 1, 0));

        Mesh mesh = Read(scratch.Folder);

        Assert.Equal((28, 8), (mesh.Area, mesh.Length("dirichlet")));
    }

    public void Dispose() => scratch.Dispose();

    private static Solution Solve(string path, string problem) => Setup.Converged($"'mesh': {{ {FileSection(path)} }}, 'problem': {{ {problem} }}");

    private string Folder(string vertices, string triangles)
    {
        scratch.Write("vertex_coordinates.txt", vertices);
        scratch.Write("elem_vertices.txt", triangles);
        return scratch.Folder;
    }
}
