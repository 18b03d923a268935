extern alias Meshers;

using PxFramework.Plugins.Meshers.Vtk;
using PxFramework.Threading;
using Scanner = Meshers::PxFramework.Tables.Scanner;

namespace PxFramework.Plugins.Tests.Meshers;

public sealed class VtkTests : IDisposable
{
    /// <summary>The unit square in two pieces, with u = x + 10y. The first piece has a point that no cell uses.</summary>
    public const string Pieces = """
        <VTKFile type="UnstructuredGrid"><UnstructuredGrid>
        <Piece NumberOfPoints="4" NumberOfCells="1">
        <PointData><DataArray type="Float64" Name="u">nan 0 1 11</DataArray></PointData>
        <Points><DataArray type="Float32" NumberOfComponents="3">9 9 9 0 0 0 1 0 0 1 1 0</DataArray></Points>
        <Cells><DataArray type="Int32" Name="connectivity">1 2 3</DataArray>
        <DataArray type="Int32" Name="offsets">3</DataArray><DataArray type="UInt8" Name="types">5</DataArray></Cells>
        </Piece>
        <Piece NumberOfPoints="3" NumberOfCells="2">
        <PointData><DataArray type="Float64" Name="u">11 10 0</DataArray></PointData>
        <CellData><DataArray type="UInt8" Name="vtkGhostType">0 1</DataArray></CellData>
        <Points><DataArray type="Float32" NumberOfComponents="3">1 1 0 0 1 0 0 0 0</DataArray></Points>
        <Cells><DataArray type="Int32" Name="connectivity">0 1 2 0 1 2</DataArray>
        <DataArray type="Int32" Name="offsets">3 6</DataArray><DataArray type="UInt8" Name="types">5 5</DataArray></Cells>
        </Piece>
        </UnstructuredGrid></VTKFile>
        """;

    private readonly Scratch scratch = new();

    [Fact]
    public void Pieces_are_joined()
    {
        using var run = new RunResources(1);
        Scanner file = Scanner.Open(scratch.Write("m.vtu", Pieces));

        Mesh mesh = VtuReader.Read(file, new MeshContext(run));

        Assert.Equal((4, 1, 8), (mesh.VertexCount, mesh.Area, mesh.OutlineEdges.Length));
    }

    public void Dispose() => scratch.Dispose();
}
