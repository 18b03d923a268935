using System.Text;
using static PxFramework.Plugins.Tests.Meshers.Measures;

namespace PxFramework.Plugins.Tests.Meshers;

/// <summary>Labels of every integer type, on two triangles with the areas 1 and 3.</summary>
public sealed class VtkLabelTests : IDisposable
{
    private const string Text = "# vtk DataFile Version 4.2\n\nASCII\nDATASET POLYDATA\n"
        + "POINTS 4 float\n0 0 0 1 0 0 1 2 0 -2 2 0\nPOLYGONS 2 8\n3 0 1 2 3 0 2 3\nCELL_DATA 2\n";

    private readonly Scratch scratch = new();

    [Theory]
    [InlineData("char", 1, -2)]
    [InlineData("signed_char", 1, -2)]
    [InlineData("unsigned_char", 1, 200)]
    [InlineData("vtktypeuint8", 1, 32)]
    [InlineData("short", 2, -300)]
    [InlineData("unsigned_short", 2, 40000)]
    [InlineData("int", 4, -70000)]
    [InlineData("unsigned_int", 4, 70000)]
    [InlineData("vtkIdType", 4, 70000)]
    [InlineData("long", 8, -70000)]
    [InlineData("unsigned_long", 8, 70000)]
    [InlineData("vtktypeint64", 8, -70000)]
    [InlineData("vtktypeuint64", 8, 70000)]
    public void Every_integer_type_gives_labels(string type, int size, int second)
    {
        foreach (string head in (string[])[$"SCALARS rock {type}\nLOOKUP_TABLE default\n", $"FIELD f 1\nrock 1 2 {type}\n"])
        {
            AssertRegions(Read(scratch.Write("text", FormattableString.Invariant($"{Text}{head}10 {second}\n"))), 10, second);
            AssertRegions(ReadBinary(head, BigEndian(size, 10, second)), 10, second);
        }
    }

    [Fact]
    public void Bytes_that_are_written_as_colours_give_labels()
    {
        AssertRegions(Read(scratch.Write("text", Text + "COLOR_SCALARS rock 1\n0.00392157 0.784314\n")), 1, 200);
        AssertRegions(ReadBinary("COLOR_SCALARS rock 1\n", [1, 200]), 1, 200);
    }

    [Theory]
    [InlineData("COLOR_SCALARS grey 1\n0.5 0.25\n")]
    [InlineData("COLOR_SCALARS rgb 3\n1 0 0 0 1 0\n")]
    public void True_colours_give_no_labels(string array) => Assert.Empty(Read(scratch.Write("text", Text + array)).Regions);

    [Fact]
    public void Bits_give_labels()
    {
        const string Head = "SCALARS region bit\nLOOKUP_TABLE default\n";

        AssertRegions(Read(scratch.Write("text", Text + Head + "0 1\n")), 0, 1);
        AssertRegions(ReadBinary(Head, [0b0100_0000]), 0, 1);
    }

    [Theory]
    [InlineData("UInt8", "ascii", "1 200", 1, 200)]
    [InlineData("UInt8", "binary", "AgAAAAHI", 1, 200)]
    [InlineData("Int8", "binary", "AgAAAAHI", 1, -56)]
    [InlineData("Bit", "ascii", "0 1", 0, 1)]
    [InlineData("Bit", "binary", "AQAAAEA=", 0, 1)]
    public void Narrow_integers_give_labels_in_XML(string type, string format, string data, int first, int second)
    {
        string text = $"""
            <VTKFile type="PolyData"><PolyData><Piece NumberOfPoints="4" NumberOfPolys="2">
            <Points><DataArray type="Float32">0 0 0 1 0 0 1 2 0 -2 2 0</DataArray></Points>
            <Polys><DataArray type="Int32" Name="connectivity">0 1 2 0 2 3</DataArray>
            <DataArray type="Int32" Name="offsets">3 6</DataArray></Polys>
            <CellData><DataArray type="{type}" Name="region" format="{format}">{data}</DataArray></CellData>
            </Piece></PolyData></VTKFile>
            """;

        AssertRegions(Read(scratch.Write("m.vtp", text)), first, second);
    }

    [Theory]
    [InlineData("COMPONENT_NAMES\na\nb\nc\n")]
    [InlineData("COMPONENT_NAMES\n\n\nc\n")]
    [InlineData("COMPONENT_NAMES\na\n\n\nINFORMATION 1\nNAME L2_NORM_RANGE LOCATION vtkDataArray\nDATA 2 0 1\n")]
    [InlineData("INFORMATION 2\nNAME NOTES LOCATION mine\nDATA 2\n\nb\nNAME UNITS_LABEL LOCATION vtkDataArray\nDATA m\n")]
    public void Metadata_may_have_blank_lines(string metadata)
    {
        const string Head = "FIELD f 2\nflow 3 2 float\n";
        string tail = $"\nMETADATA\n{metadata}\nregion 1 2 int\n";

        AssertRegions(Read(scratch.Write("text", $"{Text}{Head}0 0 0 0 0 0{tail}1 2\n")), 1, 2);
        AssertRegions(ReadBinary(Head, [.. new byte[24], .. Encoding.ASCII.GetBytes(tail), .. BigEndian(4, 1, 2)]), 1, 2);
    }

    [Fact]
    public void A_label_beyond_32_bits_is_not_lost_in_silence()
    {
        var warnings = new List<string>();

        Mesh mesh = Read(scratch.Write("text", Text + "FIELD f 1\nregion 1 2 unsigned_int\n1 3000000000\n"), warnings);

        Assert.Single(mesh.Regions);
        Assert.Contains("too large", Assert.Single(warnings));
    }

    public void Dispose() => scratch.Dispose();

    private static void AssertRegions(Mesh mesh, int first, int second) => Near.Everywhere(
        [1, 3],
        [mesh.AreaOf(FormattableString.Invariant($"{first}")), mesh.AreaOf(FormattableString.Invariant($"{second}"))],
        1e-12);

    private static byte[] BigEndian(int size, params long[] values) =>
        [.. values.SelectMany(value => Enumerable.Range(1, size).Select(k => (byte)(value >> (8 * (size - k)))))];

    private Mesh ReadBinary(string head, byte[] data)
    {
        byte[] file =
        [
            .. "# vtk DataFile Version 4.2\n\nBINARY\nDATASET POLYDATA\nPOINTS 4 int\n"u8,
            .. BigEndian(4, 0, 0, 0, 1, 0, 0, 1, 2, 0, -2, 2, 0),
            .. "\nPOLYGONS 2 8\n"u8,
            .. BigEndian(4, 3, 0, 1, 2, 3, 0, 2, 3),
            .. Encoding.ASCII.GetBytes($"\nCELL_DATA 2\n{head}"),
            .. data,
            (byte)'\n',
        ];
        return Read(scratch.Write("binary", file));
    }
}
