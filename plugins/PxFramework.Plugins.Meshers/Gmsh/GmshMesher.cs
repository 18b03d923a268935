using PxFramework.Tables;
using static System.FormattableString;

namespace PxFramework.Plugins.Meshers.Gmsh;

/// <summary>Runs the user's Gmsh on a geometry, and reads what it makes.</summary>
internal sealed class GmshMesher(GmshOptions options) : IMesher
{
    private const int MostMessages = 5;

    /// <summary>Gmsh's edges reach about 1.4 times its size, and the diagonals of its quadrilaterals a little more.</summary>
    private const double LongestEdge = 1.8;

    public Mesh CreateMesh(MeshContext context)
    {
        if (!File.Exists(options.Path))
        {
            throw new InputException($"{options.Path}: there is no such file; check mesh.path.");
        }

        var text = new GeoText(options.Path);
        DirectoryInfo scratch = Directory.CreateTempSubdirectory("px-gmsh-");
        try
        {
            GmshRun gmsh = Run(text, scratch.FullName, context.Run);
            Mesh mesh = GmshReader.Read(Open(scratch.FullName, GmshScript.MeshFile), context);
            WarnOfLongEdges(mesh, context.Run);

            // Partitioning moves the edges to new curves, which have no shape.
            if (!gmsh.HasCurves || text.Mentions("PartitionMesh"))
            {
                context.Run.Warn(
                    $"{options.Path}: Gmsh could not trace its curves, so refinement keeps the edges straight; "
                    + "for a finer mesh, lower mesh.size.");
                return mesh;
            }

            int halvings = (int)gmsh.Note(GmshScript.Halvings)!;
            List<double[][]> curves = CurveSamples.Read(Open(scratch.FullName, GmshScript.CurveFile), halvings);
            bool mergesFile = options.Arguments.Any(word => word is "-merge" or "-open" || GeoText.IsMeshFile(word));
            return CurvedEdges.Attach(mesh, curves, areAllCurves: !text.MayHoldMesh && !mergesFile);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private GmshRun Run(GeoText text, string folder, RunContext run)
    {
        string script = Path.Combine(folder, "px.geo");
        File.WriteAllText(script, GmshScript.For(options, text));
        var gmsh = GmshRun.Of(
            options.Program,
            [options.Path, "-v", "2", .. GeoNumbers.Arguments(options), .. options.Arguments, script, "-parse_and_exit"],
            run.Cancellation);
        if (!gmsh.HasMesh || !File.Exists(Path.Combine(folder, GmshScript.MeshFile)))
        {
            throw Failure(gmsh, text);
        }

        GeoNumbers.Check(options, text, gmsh, run);
        foreach (string warning in Shorten(gmsh.Warnings))
        {
            run.Warn($"{options.Path}: Gmsh warns: {warning}");
        }

        if (gmsh.Note(GmshScript.Scaling) is { } factor and not 1)
        {
            run.Warn(
                Invariant($"{options.Path} sets Mesh.ScalingFactor to {factor}, which is not applied: ")
                + "the mesh has the units of the geometry. To scale it, use Dilate.");
        }

        return gmsh;
    }

    private InputException Failure(GmshRun gmsh, GeoText text) => new(
        gmsh.Errors.Count == 0 && gmsh.Note(GmshScript.Scaling) is null && text.Mentions("Exit")
            ? $"{options.Path} ends Gmsh with 'Exit' before px has the mesh; remove that command, or write 'Abort;' in its place."
            : string.Join('\n', [
                $"{options.Path}: Gmsh could not mesh it; open it in Gmsh, and correct it.",
                .. Shorten(gmsh.Errors).DefaultIfEmpty(Invariant($"ended with code {gmsh.ExitCode}"))
                    .Select(line => $"Gmsh: {line}")]));

    private static string[] Shorten(List<string> messages)
    {
        string[] distinct = [.. messages.Distinct()];
        return distinct.Length <= MostMessages
            ? distinct
            : [.. distinct[..MostMessages],
                Invariant($"{distinct.Length - MostMessages} more; open the file in Gmsh to see them.")];
    }

    private Scanner Open(string folder, string name) =>
        new($"Gmsh's mesh of {options.Path}", File.ReadAllBytes(Path.Combine(folder, name)));

    private void WarnOfLongEdges(Mesh mesh, RunContext run)
    {
        if (options.Size is not { } size)
        {
            return;
        }

        (double Length, int Vertex) longest = (0, 0);
        ReadOnlySpan<int> corners = mesh.Triangles;
        for (int i = 0; i < corners.Length; i++)
        {
            int a = corners[i], b = corners[i % 3 == 2 ? i - 2 : i + 1];
            double length = double.Hypot(mesh.X[b] - mesh.X[a], mesh.Y[b] - mesh.Y[a]);
            longest = length > longest.Length ? (length, a) : longest;
        }

        if (longest.Length > LongestEdge * size)
        {
            run.Warn(
                Invariant($"mesh.size is {size}, but {options.Path} gives an edge of {longest.Length:G3} at ")
                + Invariant($"({mesh.X[longest.Vertex]:G6}, {mesh.Y[longest.Vertex]:G6}). Transfinite curves, layers and merged ")
                + "meshes keep their own cells; change them in the file, or use mesh.refine.");
        }
    }
}
