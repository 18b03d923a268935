using static System.FormattableString;

namespace PxFramework.Plugins.Writers.Probes;

internal sealed class ProbeWriter(ProbeOptions options) : IOutputWriter
{
    private const string Columns = "x,y,u,dudx,dudy,fluxX,fluxY", BoundaryColumns = ",s,fluxNormal,length,piece";
    private const double None = double.NaN;

    public IEnumerable<string> FileNames => [options.File];

    public void Write(OutputContext context)
    {
        Solution solution = context.Solution;
        MeshBoundary? boundary = BoundaryIn(solution.Mesh);
        context.WriteFile(options.File, stream =>
        {
            var table = new NumberTable(stream, boundary is null ? Columns : Columns + BoundaryColumns);
            int outside = AddPoints(table, solution);
            if (outside > 0)
            {
                context.Run.Warn(
                    Invariant($"{options.File}: {outside} of the points lie outside the mesh, so their cells are empty."));
            }

            if (boundary is not null)
            {
                AddBoundary(table, solution, boundary);
            }
        });
    }

    /// <summary>There is nothing to write, but a wrong name is better found before a solve.</summary>
    public void WriteMesh(MeshOutputContext context) => BoundaryIn(context.Mesh);

    private static void AddBoundary(NumberTable table, Solution solution, MeshBoundary boundary)
    {
        Mesh mesh = solution.Mesh;
        double arc = 0;
        foreach ((int piece, BoundaryWalk.Step[] steps) in new BoundaryWalk(mesh, boundary).Pieces().Index())
        {
            foreach ((int from, int to, int triangle, bool isOnLeft) in steps)
            {
                double dx = mesh.X[to] - mesh.X[from];
                double dy = mesh.Y[to] - mesh.Y[from];
                double length = double.Hypot(dx, dy);
                (double X, double Y) gradient = solution.GradientOn(triangle);
                (double X, double Y) flux = solution.FluxOn(triangle);

                // The normal points out of the triangle.
                double normalFlux = (isOnLeft ? 1 : -1) * (flux.X * dy - flux.Y * dx) / length;
                table.Add(
                    mesh.X[from] + dx / 2, mesh.Y[from] + dy / 2, (solution.Values[from] + solution.Values[to]) / 2,
                    gradient.X, gradient.Y, flux.X, flux.Y, arc + length / 2, normalFlux, length, piece + 1);
                arc += length;
            }
        }
    }

    /// <summary>Returns the number of points outside the mesh.</summary>
    private int AddPoints(NumberTable table, Solution solution)
    {
        (double X, double Y)[] points = [.. options.Points.Select(point => (point[0], point[1])), .. AlongLine()];
        int outside = 0;
        foreach ((double x, double y) in points)
        {
            double u = solution.ValueAt(x, y);
            (double X, double Y) gradient = solution.GradientAt(x, y);
            (double X, double Y) flux = solution.FluxAt(x, y);
            ReadOnlySpan<double> row = [x, y, u, gradient.X, gradient.Y, flux.X, flux.Y];
            table.Add(options.Boundary is null ? row : [.. row, None, None, None, None]);
            outside += double.IsNaN(u) ? 1 : 0;
        }

        return outside;
    }

    private IEnumerable<(double, double)> AlongLine() => options.Line is not { } line
        ? []
        : Enumerable.Range(0, line.Count).Select(i => i / (line.Count - 1.0))
            .Select(s => (double.Lerp(line.From[0], line.To[0], s), double.Lerp(line.From[1], line.To[1], s)));

    private MeshBoundary? BoundaryIn(Mesh mesh)
    {
        if (options.Boundary is not { } name)
        {
            return null;
        }

        MeshBoundary? found = mesh.Boundaries.FirstOrDefault(one => one.Name == name)
            ?? mesh.Boundaries.FirstOrDefault(one => one.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? mesh.Boundaries.FirstOrDefault(one => one.Number is { } number && Invariant($"{number}") == name);
        string place = $"output: the boundary '{name}' of the probes for {options.File}";
        if (found is null)
        {
            throw new InputException($"{place} is not in the mesh. " + (mesh.Boundaries.Count > 0
                ? $"Choose one of: {string.Join(", ", mesh.Boundaries.Select(one => one.Name))}."
                : "The mesh names no boundary; name one there, or use a line."));
        }

        return found.Edges.ToArray().Chunk(2).Any(ends => ends[0] != ends[1])
            ? found
            : throw new InputException($"{place} has no edges to follow; list its places under points.");
    }
}
