using System.Text;
using PxFramework.Composition;
using PxFramework.Configuration;
using PxFramework.Formulas;
using PxFramework.Plugins.Meshers.Files;
using PxFramework.Plugins.Tests.Meshers;
using PxFramework.Running;
using PxFramework.Solving;
using PxFramework.Threading;

namespace PxFramework.Plugins.Tests;

/// <summary>Damaged input gives a result or our own input error. Set PX_MUTATIONS for a longer run.</summary>
public sealed class MutationTests : IDisposable
{
    private static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("PX_MUTATIONS"), out int rounds) ? rounds : 400;

    private static readonly string[] Splinters =
    [
        "0", "1", "-1", "2", "3", "4", "15", "2147483647", "-2147483648", "4294967296",
            "99999999999999999999", "1e308", "1e-320", "1e999", "NaN", "0.5", "\n", "\r", " ", "\t", ",", ";", "\"",
        "(", ")", "[", "]", "{", "}", "[]", "{}", "null", "true", ":", "#", "%",
            "$", "$Nodes", "$EndElements", "-", ".", "^", "?", "x", "é", "\0", "\\", "\\ud800",
    ];

    private readonly Scratch scratch = new();

    [Theory]
    [InlineData("text22.msh")]
    [InlineData("text40.msh")]
    [InlineData("parametric22.msh")]
    [InlineData("partitioned41.msh")]
    [InlineData("binary22.msh")]
    [InlineData("cubic-quads41.msh")]
    [InlineData("medit.mesh")]
    [InlineData("medit-cubic.mesh")]
    [InlineData("formats/ascii.vtu")]
    [InlineData("formats/base64-big.vtu")]
    [InlineData("formats/appended-zlib.vtu")]
    [InlineData("formats/raw-64.vtu")]
    [InlineData("formats/raw-zlib-big.vtu")]
    [InlineData("formats/poly.vtp")]
    [InlineData("formats/grid-text42.vtk")]
    [InlineData("formats/grid-binary51.vtk")]
    [InlineData("formats/poly-text51.vtk")]
    [InlineData("formats/poly-binary42.vtk")]
    [InlineData("formats/meshio-inline.xdmf")]
    [InlineData("formats/meshio-bytes.xdmf", "formats/meshio-bytes0.bin", "formats/meshio-bytes1.bin", "formats/meshio-bytes2.bin")]
    [InlineData("formats/meshio.xdmf", "formats/meshio.h5")]
    [InlineData("formats/fenics.xdmf", "formats/fenics.h5")]
    [InlineData("formats/toolbox-v6.mat")]
    [InlineData("formats/toolbox-v7.mat")]
    [InlineData("formats/toolbox-v73.mat")]
    [InlineData("formats/ifem.mat")]
    [InlineData("formats/tables.mat")]
    [InlineData("octave.txt")]
    [InlineData("octave-workspace.txt")]
    [InlineData("numpy/elem_vertices.npy", "numpy/vertex_coordinates.npy", "numpy/dirichlet.npy")]
    public Task Mesh_files(params string[] names) =>
        Meshes([.. names.Select(name => (Path.GetFileName(name), File.ReadAllBytes(Measures.Fixture(name))))]);

    [Theory]
    [InlineData("m.vtu", VtkTests.Pieces)]
    [InlineData("m.msh", OtherFormatTests.FreeFem)]
    [InlineData("m.ele", OtherFormatTests.Elements, "m.node", OtherFormatTests.Nodes,
        "m.edge", "2 1\n0 2 3 9\n1 1 3 0\n", "m.poly", "0 2 0 1\n1 1\n0 2 3 9\n0\n")]
    [InlineData("elem_vertices.txt", TableTests.Triangles, "vertex_coordinates.txt", TableTests.Vertices,
        "dirichlet.txt", "1\n2\n", "neumann.txt", "2 3\n3 4\n", "elem_boundaries.txt", "0 0 1\n0 0 -1\n0 0 -1\n0 0 2\n")]
    [InlineData("elements.csv", "id;a;b;c;region\n1;1;2;5;7\n2;2;3;5;7\n", "nodes.csv",
        "id;x;y\n1;0;0\n2;1;0\n3;1;1\n4;0;1\n5;0,5;0,5\n", "elements4.csv", "1,5,3,4\n")]
    public Task Mesh_texts(params string[] namesAndTexts) =>
        Meshes([.. namesAndTexts.Chunk(2).Select(pair => (pair[0], Encoding.UTF8.GetBytes(pair[1])))]);

    [Fact]
    public Task Formulas() => Survives<FormulaException>(10 * Rounds, random =>
    {
        string text = Encoding.UTF8.GetString(
            Mutate("if(0 < x <= 1 && !(y > 2.5e-1), -x.^2 ** 3 / min(x, y, pi), x² ? atan2(y, .5) : sqrt(abs(k)))"u8.ToArray(), random));
        FormulaParser.Parse(text, new Dictionary<string, double> { ["k"] = 1 }).Compile()(0.3, 0.7);
    });

    [Fact]
    public Task Configurations()
    {
        var catalog = new Catalog(Setup.Services());
        byte[] original = """
            { "parameters": { "k": 2 }, "mesh": { "type": "polygon", "outline": [[0, 0], [2, 0], [2, 2], [0, 2]], "sides": "a", "size": 1, "refine": 0, "holes": [{ "outline": [[1, 1], [1.5, 1], [1, 1.5]] }] },
              "problem": { "p": "k + x", "f": 1, "c": 0, "boundaries": { "a": { "type": "robin", "alpha": 1 } }, "regions": {} }, "linearSolver": { "type": "cg", "preconditioner": "jacobi" },
              "stopping": { "type": "any", "criteria": ["residual", { "tolerance": 1e-3 }] }, "output": [{ "type": "probes", "points": [[0, 0]] }], "compare": { "a": {} }, "seed": 1 }
            """u8.ToArray();
        return Survives<InputException>(5 * Rounds, random =>
        {
            using var plan =
                new PreparedSolve(catalog, SettingReader.ReadFile(scratch.Write("c.json", Mutate(original, random))));
            using var run = new RunResources(1);
            plan.Resolved.ToJson(indented: true);
            SingleSolve.Solve(plan.Mesher.Create(new MeshContext(run, maxTriangles: 20_000)), plan.LoadProblem(run),
                plan.Method with { MaxIterations = 3 }, run);
        });
    }

    public void Dispose() => scratch.Dispose();

    private static byte[] Mutate(byte[] original, Random random)
    {
        List<byte> bytes = [.. original];
        for (int edits = 1 + random.Next(3); edits > 0 && bytes.Count > 0; edits--)
        {
            int at = random.Next(bytes.Count), length = Math.Min(bytes.Count - at, random.Next(2) == 0 ? 1 : random.Next(30));
            byte[] splinter = Encoding.UTF8.GetBytes(Splinters[random.Next(Splinters.Length)]);
            switch (random.Next(12))
            {
                case 0: bytes.RemoveRange(at, bytes.Count - at); break;
                case 1: bytes.RemoveRange(at, length); break;
                case 2: bytes.InsertRange(random.Next(bytes.Count), bytes.GetRange(at, length)); break;
                case 3 or 4: bytes[at] = (byte)random.Next(256); break;
                case 5 or 6: bytes.InsertRange(at, splinter); break;
                default:
                    // Replacing a digit mostly keeps the syntax, and so reaches the deeper checks.
                    at = Math.Max(0, bytes.FindIndex(at, letter => char.IsAsciiDigit((char)letter)));
                    bytes.RemoveAt(at);
                    bytes.InsertRange(at, Encoding.UTF8.GetBytes(Splinters[random.Next(16)]));
                    break;
            }
        }

        return [.. bytes];
    }

    /// <summary>Both outcomes must occur, or the mutations would prove nothing.</summary>
    private static async Task Survives<TRefusal>(int rounds, Action<Random> attempt)
    {
        var outcomes = new HashSet<bool>();
        for (int seed = 0; seed < rounds; seed++)
        {
            Exception thrown = await Record.ExceptionAsync(() => Task.Run(() => attempt(new Random(seed))).WaitAsync(TimeSpan.FromMinutes(1)));
            Assert.True(thrown is null or TRefusal, $"Seed {seed}: {thrown}");
            outcomes.Add(thrown is null);
        }

        Assert.Equal(2, outcomes.Count);
    }

    private Task Meshes((string Name, byte[] Bytes)[] files) => Survives<InputException>(Rounds, random =>
    {
        int victim = random.Next(files.Length);
        string[] paths = [.. files.Select((file, i) => scratch.Write(file.Name, i == victim ? Mutate(file.Bytes, random) : file.Bytes))];
        using var run = new RunResources(1);
        new FileMesher(new FileMeshOptions { Path = paths[0] }).CreateMesh(new MeshContext(run));
    });
}
