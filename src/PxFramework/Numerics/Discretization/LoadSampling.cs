using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace PxFramework.Discretization;

/// <summary>Integrates f and h again with many more points, to find what the load's own rules miss.</summary>
internal sealed class LoadSampling
{
    /// <summary>The points to spend on the whole mesh. The triangles that look worst are then cut much finer.</summary>
    private const int Budget = 100_000, MostCuts = 8, Suspects = 24, SuspectCuts = 24, EdgePoints = 32;

    /// <summary>An ordinary jump, a few cells across, loses less than this share.</summary>
    private const double RealShare = 0.15;

    private readonly Geometry geometry;

    /// <summary>For each key, the integrals of the positive and the negative part: as the load has them, and as they are.</summary>
    private readonly OrderedDictionary<string, double[]> totals = [];

    public LoadSampling(Mesh mesh, Geometry geometry, PiecewiseField source, TriangleLoad load, IEnumerable<NaturalEdge> edges)
    {
        this.geometry = geometry;
        Missed = new double[mesh.VertexCount];
        Doubts = new double[mesh.VertexCount];
        if (source.Varies)
        {
            SampleTriangles(source, load);
        }

        foreach (NaturalEdge edge in edges.Where(edge => edge.Data.Varies))
        {
            (double, double) normal = mesh.Normal(edge.From, edge.To);
            double mean = Enumerable.Range(0, EdgePoints)
                .Average(i => edge.Data.Probe(mesh.PointOn(edge.From, edge.To, (i + 0.5) / EdgePoints), -1, normal));
            Note(edge.Data.Key, edge.From, edge.LoadFrom + edge.LoadTo, mean * mesh.Distance(edge.From, edge.To));
        }
    }

    /// <summary>The better integral less the load's, gathered at the vertices.</summary>
    public double[] Missed { get; }

    /// <summary>A bound on the better integral's own error.</summary>
    public double[] Doubts { get; }

    /// <summary>Returns what it has warned of first.</summary>
    public UnresolvedData? Warn(RunContext run)
    {
        UnresolvedData? found = null;
        foreach ((string key, double[] sums) in totals)
        {
            double whole = Math.Max(sums[0] + sums[1], sums[2] + sums[3]);
            if (Math.Abs(sums[2] - sums[0]) + Math.Abs(sums[3] - sums[1]) > RealShare * whole)
            {
                run.Warn(Invariant(
                    $"{key} has detail that is narrower than the mesh: its size integrates to about {sums[2] + sums[3]:G2}, ")
                    + Invariant($"but the mesh takes {sums[0] + sums[1]:G2}. Refine the mesh there, ")
                    + "or use problem.points for a point source.");
                found ??= new UnresolvedData(key, Array.ConvertAll(Missed, Math.Abs));
            }
        }

        return found;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SampleTriangles(PiecewiseField source, TriangleLoad load)
    {
        double[] taken = new double[geometry.Count], better = new double[geometry.Count];
        int cuts = Math.Clamp((int)Math.Sqrt(Budget / (3.0 * geometry.Count)), 1, MostCuts);
        (double, double, double)[] rule = cuts > 1 ? Quadrature.Subdivide(Quadrature.Degree2, cuts) : Quadrature.Degree4;
        var suspects = new PriorityQueue<int, double>();
        for (int t = 0; t < taken.Length; t++)
        {
            (double first, double second, double third) = load.On(t);
            taken[t] = first + second + third;
            better[t] = Integrate(source, t, rule);
            double difference = Math.Abs(better[t] - taken[t]);
            suspects.Enqueue(t, double.IsFinite(difference) ? difference : 0);
            _ = suspects.Count > Suspects ? suspects.Dequeue() : 0;
        }

        // A narrow peak shows first by its tails, which may lie in the triangle beside it.
        double scale = taken.Sum(Math.Abs);
        HashSet<int> near = [.. suspects.UnorderedItems.Where(item => item.Priority > RealShare * scale / (10 * Suspects))
            .SelectMany(item => geometry.Corners[(3 * item.Element)..(3 * item.Element + 3)])];
        rule = near.Count > 0 ? Quadrature.Subdivide([(1.0 / 3, 1.0 / 3, 1)], SuspectCuts) : rule;
        for (int t = 0; t < taken.Length; t++)
        {
            bool isSuspect = near.Count > 0 && (near.Contains(geometry.Corners[3 * t])
                || near.Contains(geometry.Corners[3 * t + 1]) || near.Contains(geometry.Corners[3 * t + 2]));
            Note(source.On(t).Key, geometry.Corners[3 * t], taken[t], isSuspect ? Integrate(source, t, rule) : better[t]);
        }
    }

    private double Integrate(PiecewiseField source, int triangle, (double, double, double)[] rule)
    {
        double sum = 0;
        foreach ((double s, double t, double share) in rule)
        {
            sum += share * source.Probe(triangle, s, t);
        }

        return sum * geometry.Area[triangle];
    }

    private void Note(string key, int vertex, double taken, double better)
    {
        better = double.IsFinite(better) ? better : taken;
        double[] sums = totals.TryGetValue(key, out double[]? known) ? known : totals[key] = new double[4];
        sums[taken > 0 ? 0 : 1] += Math.Abs(taken);
        sums[better > 0 ? 2 : 3] += Math.Abs(better);
        Missed[vertex] += better - taken;
        Doubts[vertex] += 1.5 * Math.Abs(better - taken);
    }
}
