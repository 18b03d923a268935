using System.Text;
using static System.FormattableString;

namespace PxFramework.Plugins.Writers.Vtu;

/// <summary>What a VTU file holds of a solution, whichever way its arrays are encoded.</summary>
internal sealed class VtuGrid
{
    private const byte Triangle = 5;

    private readonly Solution solution;
    private readonly bool isCompact;
    private readonly VtuArray[] fieldData;
    private readonly (string Tag, string Attributes, VtuArray[] Arrays)[] sections;

    /// <param name="solution">The result.</param>
    /// <param name="isCompact">Whether the gradient and the flux have 32 bits where their range allows it.</param>
    public VtuGrid(Solution solution, bool isCompact)
    {
        this.solution = solution;
        this.isCompact = isCompact;
        Mesh mesh = solution.Mesh;
        int[] regions = RegionNumbers(mesh);
        fieldData = [.. VtuGroups.Of(mesh, regions)];
        sections =
        [
            ("PointData", " Scalars=\"u\"", [.. PointData()]),
            ("CellData", " Vectors=\"flux\"", [.. CellData(regions)]),
            ("Points", "", [VtuVectors.Exact("points", mesh.VertexCount, v => (mesh.X[v], mesh.Y[v]))]),
            ("Cells", "", [.. Cells(mesh)]),
        ];
    }

    /// <summary>In the order of the document.</summary>
    public IEnumerable<VtuArray> Arrays => fieldData.Concat(sections.SelectMany(section => section.Arrays));

    public static void WriteLine(Stream stream, string text) => stream.Write(Encoding.ASCII.GetBytes(text + "\n"));

    /// <summary>Writes the document up to the end of the grid, and leaves the root element open.</summary>
    public void Write(Stream stream, string rootAttributes, Action<VtuArray> writeArray)
    {
        string order = BitConverter.IsLittleEndian ? "LittleEndian" : "BigEndian";
        int converged = solution.Converged ? 1 : 0;
        WriteLine(stream, Invariant($"""
            <?xml version="1.0"?>
            <VTKFile type="UnstructuredGrid" version="1.0" byte_order="{order}" header_type="UInt64"{rootAttributes}>
            <UnstructuredGrid>
            <FieldData><DataArray type="Int32" Name="converged" NumberOfTuples="1" format="ascii">{converged}</DataArray>
            """));
        Array.ForEach(fieldData, writeArray);
        WriteLine(stream, Invariant($"""
            </FieldData>
            <Piece NumberOfPoints="{solution.Mesh.VertexCount}" NumberOfCells="{solution.Mesh.TriangleCount}">
            """));
        foreach ((string tag, string attributes, VtuArray[] arrays) in sections)
        {
            WriteLine(stream, $"<{tag}{attributes}>");
            Array.ForEach(arrays, writeArray);
            WriteLine(stream, $"</{tag}>");
        }

        WriteLine(stream, "</Piece>\n</UnstructuredGrid>");
    }

    private static IEnumerable<VtuArray> Cells(Mesh mesh) =>
    [
        VtuArray.Of("Int32", "connectivity", 3 * mesh.TriangleCount, i => mesh.Triangles[i]),
        VtuArray.Of("Int32", "offsets", mesh.TriangleCount, t => 3 * (t + 1)),
        VtuArray.Of("UInt8", "types", mesh.TriangleCount, _ => Triangle),
    ];

    /// <summary>The smallest region that a triangle is in, by its number or else its place from 1; −1 for none.</summary>
    private static int[] RegionNumbers(Mesh mesh)
    {
        int[] numbers = [.. Enumerable.Repeat(-1, mesh.TriangleCount)];
        foreach ((int index, MeshRegion region) in mesh.Regions.Index().OrderByDescending(entry => entry.Item.Triangles.Length))
        {
            foreach (int triangle in region.Triangles)
            {
                numbers[triangle] = region.Number ?? index + 1;
            }
        }

        return numbers;
    }

    private IEnumerable<VtuArray> PointData()
    {
        int vertices = solution.Mesh.VertexCount;
        yield return VtuArray.Of("Float64", "u", vertices, v => solution.Values[v]);
        if (!solution.ExactValues.IsEmpty)
        {
            yield return VtuArray.Of("Float64", "error", vertices, v => solution.Values[v] - solution.ExactValues[v]);
        }
    }

    private IEnumerable<VtuArray> CellData(int[] regions)
    {
        int triangles = solution.Mesh.TriangleCount;
        if (solution.Exponents.ContainsAnyExcept(double.NaN))
        {
            yield return VtuArray.Of("Float64", "p", triangles, t => solution.Exponents[t]);
        }

        Func<string, int, Func<int, (double, double)>, VtuArray> vectors = isCompact ? VtuVectors.Compact : VtuVectors.Exact;
        yield return vectors("gradient", triangles, solution.GradientOn);
        yield return vectors("flux", triangles, solution.FluxOn);
        yield return VtuArray.Of("UInt8", "fluxResolved", triangles, solution.IsFluxResolvedOn);
        if (solution.RigidArea is not null)
        {
            yield return VtuArray.Of("UInt8", "rigid", triangles, solution.IsRigidOn);
        }

        if (solution.Bounds is { Shares.IsEmpty: false } bounds)
        {
            yield return VtuArray.Of("Float64", "errorShare", triangles, t => bounds.Shares[t]);
        }

        yield return VtuArray.Of("Int32", "region", triangles, t => regions[t]);
    }
}
