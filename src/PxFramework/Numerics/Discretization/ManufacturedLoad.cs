namespace PxFramework.Discretization;

/// <summary>
/// The load that makes a given function the solution: ∫ σ·∇φ + ∫ c u φ − ∮ σ·n φ, with σ the flux of its gradient. That is
/// ∫ f φ without a second derivative. The last term comes back as the flux of each natural edge on the outline.
/// </summary>
internal sealed class ManufacturedLoad(
    Mesh mesh, Geometry geometry, CheckedField exact, double[]? reaction, Func<int, double, double> flux)
    : TriangleLoad(geometry)
{
    /// <summary>The step of the central differences, as a share of the triangle's sides.</summary>
    private const double Step = 1e-4;

    /// <summary>The triangle and corner from which each edge of the outline leads.</summary>
    private readonly Dictionary<(int From, int To), int> outline = FindSides(mesh);

    public override (double First, double Second, double Third) On(int triangle)
    {
        Span<double> load = [0, 0, 0];
        foreach ((double s, double t, double share) in Quadrature.Degree4)
        {
            (double x, double y) = Flux(triangle, s, t);
            double reacting = reaction is null ? 0 : reaction[triangle] * exact.At(mesh.PointIn(triangle, s, t));
            for (int corner = 0; corner < 3; corner++)
            {
                (double basisX, double basisY) = Geometry.BasisGradient(triangle, corner);
                double basis = corner == 0 ? 1 - s - t : corner == 1 ? s : t;
                load[corner] += share * Geometry.Area[triangle] * (x * basisX + y * basisY + reacting * basis);
            }
        }

        for (int corner = 0; corner < 3; corner++)
        {
            (double from, double to) =
                Outflow(mesh.Corners[3 * triangle + corner], mesh.Corners[Mesh.NextCorner(3 * triangle + corner)]);
            load[corner] -= from;
            load[(corner + 1) % 3] -= to;
        }

        return (load[0], load[1], load[2]);
    }

    /// <summary>The edge with the flux h = σ·n + α u.</summary>
    public NaturalEdge Complete(NaturalEdge edge)
    {
        (double from, double to) = Outflow(edge.From, edge.To);
        foreach ((double along, (double, double) point) in NaturalEdge.GaussPoints(mesh, edge.From, edge.To))
        {
            double sink = mesh.Distance(edge.From, edge.To) / 2 * edge.Alpha.At(
                point, normal: mesh.Normal(edge.From, edge.To)) * exact.At(point);
            from += (1 - along) * sink;
            to += along * sink;
        }

        return edge with { LoadFrom = from, LoadTo = to };
    }

    /// <summary>∮ σ·n φ for the two ends of a triangle's side.</summary>
    public (double From, double To) Outflow(int side)
    {
        int from = mesh.Corners[side];
        int to = mesh.Corners[Sides.Next(side)];
        double atFrom = 0;
        double atTo = 0;
        (double normalX, double normalY) = mesh.Normal(from, to);
        Span<double> weights = [0, 0, 0];
        foreach ((double along, _) in NaturalEdge.GaussPoints(mesh, from, to))
        {
            // The point lies just inside, so that the differences do not leave the domain.
            weights[side % 3] = 1 - along - Step;
            weights[(side + 1) % 3] = along - Step;
            weights[(side + 2) % 3] = 2 * Step;
            (double x, double y) = Flux(side / 3, weights[1], weights[2]);
            double through = mesh.Distance(from, to) / 2 * (x * normalX + y * normalY);
            atFrom += (1 - along) * through;
            atTo += along * through;
        }

        return (atFrom, atTo);
    }

    /// <summary>The exact solution's gradient at the point with weights s and t on a triangle's corners 1 and 2.</summary>
    public (double X, double Y) Gradient(int k, double s, double t)
    {
        double step = Math.Min(Step, Math.Min(1 - s - t, Math.Min(s, t)));
        double along1 = (exact.At(mesh.PointIn(k, s + step, t)) - exact.At(mesh.PointIn(k, s - step, t))) / (2 * step);
        double along2 = (exact.At(mesh.PointIn(k, s, t + step)) - exact.At(mesh.PointIn(k, s, t - step))) / (2 * step);
        return (along1 * Geometry.X1[k] + along2 * Geometry.X2[k], along1 * Geometry.Y1[k] + along2 * Geometry.Y2[k]);
    }

    private static Dictionary<(int, int), int> FindSides(Mesh mesh)
    {
        var sides = Enumerable.Range(0, mesh.Outline.Length / 2)
            .ToDictionary(i => (mesh.Outline[2 * i], mesh.Outline[2 * i + 1]), _ => 0);
        for (int corner = 0; corner < mesh.Corners.Length; corner++)
        {
            if ((mesh.Corners[corner], mesh.Corners[Mesh.NextCorner(corner)]) is var side && sides.ContainsKey(side))
            {
                sides[side] = corner;
            }
        }

        return sides;
    }

    /// <summary>∮ σ·n φ for the two ends of an edge of the outline, and 0 for any other edge.</summary>
    private (double From, double To) Outflow(int from, int to) => outline.TryGetValue((from, to), out int side)
        ? Outflow(side)
        : default;

    private (double X, double Y) Flux(int k, double s, double t)
    {
        (double x, double y) = Gradient(k, s, t);
        double length = double.Hypot(x, y), size = length > 0 ? flux(k, length) : 0;
        return length > 0 ? (size * (x / length), size * (y / length)) : (0, 0);
    }
}
