using PxFramework.Plugins.Data;
using PxFramework.Plugins.Writers.Vtu;
using PxFramework.Running;
using PxFramework.Threading;

namespace PxFramework.Plugins.Tests.Data;

/// <summary>A kite that is cut along its long diagonal, where u is 0. Delaunay's diagonal is the short one, where u is 1.</summary>
public sealed class SolutionDataTests : IDisposable
{
    public const string Vtu = """
        <VTKFile type="UnstructuredGrid"><UnstructuredGrid>
        <FieldData><DataArray type="Int32" Name="converged">1</DataArray></FieldData>
        <Piece NumberOfPoints="4" NumberOfCells="2">
        <PointData><DataArray type="Float64" Name="u">0 1 0 1</DataArray></PointData>
        <Points><DataArray type="Float64" NumberOfComponents="3">-2 0 0 0 -1 0 2 0 0 0 1 0</DataArray></Points>
        <Cells><DataArray type="Int32" Name="connectivity">0 1 2 0 2 3</DataArray><DataArray type="UInt8" Name="types">5 5</DataArray></Cells>
        </Piece></UnstructuredGrid></VTKFile>
        """;

    private const string Csv = "x,y,u\n-2,0,0\n0,-1,1\n2,0,0\n0,1,1\n";

    private readonly Scratch scratch = new();
    private readonly RunResources run = new(1);

    [Theory]
    [InlineData("")]
    [InlineData("solution.csv")]
    [InlineData("solution.vtu")]
    [InlineData("summary.json")]
    public void The_saved_triangles_are_used(string name)
    {
        scratch.Write("solution.vtu", Vtu);
        scratch.Write("solution.csv", Csv);
        scratch.Write("summary.json", """{ "converged": true }""");

        Assert.Equal(0.25, Load(name).At(0, 0.25));
        Assert.Empty(run.Warnings);
    }

    [Fact]
    public void The_table_gives_the_values_and_without_matching_triangles_takes_Delaunay_s()
    {
        scratch.Write("solution.csv", Csv.Replace(",1\n", ",8\n"));
        Assert.Equal(8, Load("solution.csv").At(0, 0.25));

        scratch.Write("solution.vtu", Vtu);
        Assert.Equal(2, Load("solution.csv").At(0, 0.25));

        scratch.Write("solution.vtu", Vtu.Replace("-2 0 0", "-3 0 0"));
        Assert.Equal(8, Load("solution.csv").At(0, 0.25));
        Assert.Contains("does not match", Assert.Single(run.Warnings));
    }

    [Theory]
    [InlineData("summary.json")]
    [InlineData("solution.vtu")]
    public void A_run_that_did_not_converge_gets_a_warning(string witness)
    {
        scratch.Write("solution.csv", Csv);
        scratch.Write(witness, witness == "solution.vtu" ? Vtu.Replace(">1<", ">0<") : """{ "converged": false }""");

        Load("");

        Assert.Contains("did not converge", Assert.Single(run.Warnings));
    }

    [Fact]
    public void A_notch_is_outside_and_the_rest_is_found_around_it()
    {
        Solution solution = Save("'type': 'l-shape', 'cells': 8");

        IDataField field = Load("");

        var random = new Random(1);
        for (int i = 0; i < 2000; i++)
        {
            (double x, double y) = (3 * random.NextDouble() - 1.5, 3 * random.NextDouble() - 1.5);
            Assert.Equal(double.IsNaN(solution.ValueAt(x, y)) ? double.NaN : x + 2 * y, field.At(x, y), 1e-8);
        }
    }

    [Fact]
    public void A_guess_from_another_mesh_is_interpolated_and_continued_by_the_nearest_value()
    {
        Save("'type': 'rectangle', 'cells': 3");
        Mesh mesh = Setup.Mesh("'type': 'rectangle', 'x': [0, 2], 'cells': 5");

        double[] guess = SavedSolution.Read(SavedSolution.FileOf(scratch.Folder), mesh, _ => Load("")).Values;

        double[] expected = [.. mesh.XArray.Zip(mesh.YArray, (x, y) => Math.Min(x, 1) + 2 * y)];
        Near.Everywhere(expected, guess, 1e-8);
    }

    [Fact]
    public void A_folder_without_a_solution_is_refused() => Setup.Refused(() => Load(""), "neither solution.csv nor solution.vtu");

    public void Dispose()
    {
        run.Dispose();
        scratch.Dispose();
    }

    private IDataField Load(string name) => new SolutionData(new() { Path = scratch[name] }).Load(run);

    private Solution Save(string mesh)
    {
        Solution solution = Setup.Converged($"'mesh': {{ {mesh} }}, 'problem': {{ 'p': 2, 'g': 'x + 2 * y' }}");
        using FileStream file = File.Create(scratch["solution.vtu"]);
        new VtuWriter().Write(new OutputContext(run, "test", (_, write) => write(file), solution, "{}"));
        return solution;
    }
}
