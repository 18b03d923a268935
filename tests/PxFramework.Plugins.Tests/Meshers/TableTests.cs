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

    public void Dispose() => scratch.Dispose();

    private static Solution Solve(string path, string problem) => Setup.Converged($"'mesh': {{ {FileSection(path)} }}, 'problem': {{ {problem} }}");

    private string Folder(string vertices, string triangles)
    {
        scratch.Write("vertex_coordinates.txt", vertices);
        scratch.Write("elem_vertices.txt", triangles);
        return scratch.Folder;
    }
}
