using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using static System.FormattableString;

namespace PxFramework.Plugins.Writers;

/// <summary>VTK's XML unstructured grid, with binary arrays in base64, which keep every digit and depend on no locale.</summary>
internal sealed class VtuWriter : IOutputWriter
{
    private const byte Triangle = 5;

    private const int PieceItems = 3 << 12;

    public IEnumerable<string> FileNames => ["solution.vtu"];

    public void Write(OutputContext context) => context.WriteFile("solution.vtu", stream => Write(context.Solution, stream));

    private static void Write(Solution solution, Stream stream)
    {
        Mesh mesh = solution.Mesh;
        (int vertices, int triangles, int[] regions) = (mesh.VertexCount, mesh.TriangleCount, RegionNumbers(mesh));
        Text(stream, $"""
            <?xml version="1.0"?>
            <VTKFile type="UnstructuredGrid" version="1.0" byte_order="{(BitConverter.IsLittleEndian ? "Little" : "Big")}Endian" header_type="UInt64">
            <UnstructuredGrid>
            <FieldData><DataArray type="Int32" Name="converged" NumberOfTuples="1" format="ascii">{(solution.Converged ? 1 : 0)}</DataArray></FieldData>
            <Piece NumberOfPoints="{vertices}" NumberOfCells="{triangles}">
            <PointData Scalars="u">
            """);
        Array(stream, "Float64", "u", vertices, v => solution.Values[v]);
        if (!solution.ExactValues.IsEmpty)
        {
            Array(stream, "Float64", "error", vertices, v => solution.Values[v] - solution.ExactValues[v]);
        }

        Text(stream, $"</PointData>\n<CellData Vectors=\"flux\">");
        if (solution.Exponents.ContainsAnyExcept(double.NaN))
        {
            Array(stream, "Float64", "p", triangles, t => solution.Exponents[t]);
        }

        Array(stream, "Float64", "gradient", triangles, t => new InSpace(solution.GradientOn(t)));
        Array(stream, "Float64", "flux", triangles, t => new InSpace(solution.FluxOn(t)));
        Array(stream, "UInt8", "fluxResolved", triangles, t => solution.IsFluxResolvedOn(t));
        if (solution.RigidArea is not null)
        {
            Array(stream, "UInt8", "rigid", triangles, solution.IsRigidOn);
        }

        Array(stream, "Int32", "region", triangles, t => regions[t]);
        Text(stream, $"</CellData>\n<Points>");
        Array(stream, "Float64", "points", vertices, v => new InSpace((mesh.X[v], mesh.Y[v])));
        Text(stream, $"</Points>\n<Cells>");
        Array(stream, "Int32", "connectivity", 3 * triangles, i => mesh.Triangles[i]);
        Array(stream, "Int32", "offsets", triangles, t => 3 * (t + 1));
        Array(stream, "UInt8", "types", triangles, _ => Triangle);
        Text(stream, $"</Cells>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>");
    }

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

    private static void Text(Stream stream, FormattableString text) => stream.Write(Encoding.ASCII.GetBytes(Invariant(text) + "\n"));

    private static void Array<T>(Stream stream, string type, string name, int count, Func<int, T> item)
        where T : unmanaged
    {
        Text(stream, $"<DataArray type=\"{type}\" Name=\"{name}\"{(typeof(T) == typeof(InSpace) ? " NumberOfComponents=\"3\"" : "")} format=\"binary\">");
        var bytes = new byte[sizeof(long) + PieceItems * Unsafe.SizeOf<T>()];
        var text = new byte[Base64.GetMaxEncodedToUtf8Length(bytes.Length)];
        MemoryMarshal.Write(bytes, (long)count * Unsafe.SizeOf<T>());
        for (int next = 0, filled = sizeof(long); next < count;)
        {
            for (int end = Math.Min(count, next + PieceItems); next < end; filled += Unsafe.SizeOf<T>())
            {
                MemoryMarshal.Write(bytes.AsSpan(filled), item(next++));
            }

            Base64.EncodeToUtf8(bytes.AsSpan(0, filled), text, out int consumed, out int written, isFinalBlock: next == count);
            stream.Write(text, 0, written);
            bytes.AsSpan(consumed..filled).CopyTo(bytes);
            filled -= consumed;
        }

        Text(stream, $"\n</DataArray>");
    }

    /// <summary>ParaView wants three components.</summary>
    private readonly record struct InSpace(double X, double Y, double Z)
    {
        public InSpace((double X, double Y) plane)
            : this(plane.X, plane.Y, 0)
        {
        }
    }
}
