using PxFramework;
using static System.FormattableString;

namespace SamplePlugin;

/// <summary>The surface z = u(x, y) in Wavefront's format, which 3D modellers read.</summary>
public sealed class ObjWriter : IOutputWriter
{
    public IEnumerable<string> FileNames => ["solution.obj"];

    public void Write(OutputContext context) =>
        context.WriteFile("solution.obj", stream => Save(stream, context.Solution.Mesh, context.Solution.Values));

    public void WriteMesh(MeshOutputContext context) =>
        context.WriteFile("mesh.obj", stream => Save(stream, context.Mesh, new double[context.Mesh.VertexCount]));

    private static void Save(Stream stream, Mesh mesh, ReadOnlySpan<double> heights)
    {
        using var text = new StreamWriter(stream, leaveOpen: true);
        for (int v = 0; v < mesh.VertexCount; v++)
        {
            text.WriteLine(Invariant($"v {mesh.X[v]} {mesh.Y[v]} {heights[v]}"));
        }

        // The format counts vertices from 1.
        for (int i = 0; i < mesh.Triangles.Length; i += 3)
        {
            text.WriteLine(Invariant($"f {mesh.Triangles[i] + 1} {mesh.Triangles[i + 1] + 1} {mesh.Triangles[i + 2] + 1}"));
        }
    }
}
