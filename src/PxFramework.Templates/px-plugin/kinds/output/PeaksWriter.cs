using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PxFramework;

namespace MyPlugin;

/// <summary>The keys of the component's section, with their defaults. px checks them and lists them.</summary>
public sealed record PeaksOptions
{
    [Description("How many vertices to list.")]
    [Range(1, int.MaxValue)]
    public int Count { get; init; } = 10;
}

/// <summary>Lists the vertices with the greatest u. To show studies or meshes too, add WriteStudy or WriteMesh.</summary>
public sealed class PeaksWriter(PeaksOptions options) : IOutputWriter
{
    private const string FileName = "peaks.csv";

    /// <summary>With these, px finds a clash with an input before it solves.</summary>
    public IEnumerable<string> FileNames => [FileName];

    /// <summary>Called whether or not the run converged. WriteFile makes the file whole or not at all.</summary>
    public void Write(OutputContext context) => context.WriteFile(FileName, stream =>
    {
        Solution solution = context.Solution;
        IEnumerable<int> vertices = Enumerable.Range(0, solution.Mesh.VertexCount);

        // px closes the stream itself.
        using var text = new StreamWriter(stream, leaveOpen: true);
        text.WriteLine("x,y,u");
        foreach (int v in vertices.OrderByDescending(v => solution.Values[v]).Take(options.Count))
        {
            // Invariant keeps the decimal point in every culture.
            text.WriteLine(FormattableString.Invariant($"{solution.Mesh.X[v]},{solution.Mesh.Y[v]},{solution.Values[v]}"));
        }
    });
}
