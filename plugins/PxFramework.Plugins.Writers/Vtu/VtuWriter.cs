namespace PxFramework.Plugins.Writers.Vtu;

/// <summary>VTK's XML unstructured grid, with binary arrays, which depend on no locale.</summary>
internal sealed class VtuWriter : IOutputWriter
{
    /// <summary>Up to here, about 12 MB, a file is plain XML with every digit, which any script can read.</summary>
    private const int MostPlainTriangles = 100_000;

    public IEnumerable<string> FileNames => ["solution.vtu"];

    public void Write(OutputContext context) => context.WriteFile("solution.vtu", stream =>
    {
        bool isLarge = context.Solution.Mesh.TriangleCount > MostPlainTriangles;
        var grid = new VtuGrid(context.Solution, isCompact: isLarge);
        if (isLarge)
        {
            new ZlibEncoding(stream, context.Run).Write(grid);
        }
        else
        {
            Base64Encoding.Write(grid, stream);
        }
    });
}
