using System.Runtime.CompilerServices;

namespace PxFramework.Adaptivity;

/// <summary>
/// Cuts triangles, several times if need be, until the share that each is expected to have is below one threshold. Equal
/// shares are what makes a mesh best for its size, and few large steps cost less than many small ones.
/// </summary>
internal sealed class Marking
{
    /// <summary>
    /// Where u is smooth a share goes with the square of the area. At a corner like r^(1/2) it goes with its root.
    /// </summary>
    private const double Smooth = 0.25, Singular = 0.6, BesideSingular = 0.1;

    /// <summary>
    /// A vertex is taken as singular if the triangles around it hold more than their neighbours, and this many times
    /// the mean.
    /// </summary>
    private const double Outstanding = 6;

    private readonly Mesh mesh;
    private readonly double[] shares;
    private readonly bool[] isSingular;

    /// <param name="mesh">The last mesh.</param>
    /// <param name="shares">Each triangle's part of the error.</param>
    public Marking(Mesh mesh, double[] shares)
    {
        this.mesh = mesh;

        // Without a word on where the error is, every triangle is cut.
        this.shares = shares.Any(share => share > 0) ? shares : Array.ConvertAll(shares, _ => 1.0);
        isSingular = FindSingular(mesh, this.shares);
    }

    /// <summary>
    /// The threshold at which the error is expected to be this share of what it is, with no more than so many
    /// triangles.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Threshold(double factor, double mostTriangles)
    {
        // Shares in order of size, by the leading bits of a double.
        const int Shift = 46;
        var bins = new SortedDictionary<long, (double Count, double Sum)>();
        foreach (var bin in shares.Where(share => share > 0).AggregateBy(
            share => BitConverter.DoubleToInt64Bits(share) >> Shift, (Count: 0.0, Sum: 0.0), (sums, share) =>
                (sums.Count + 1, sums.Sum + share)))
        {
            bins[bin.Key] = bin.Value;
        }

        (double Count, double Sum)[] groups = [.. bins.Values];
        double total = shares.Sum(), high = Math.Log(shares.Max()), low = high - 60;
        while (high - low > 1e-3)
        {
            (double middle, double error, double triangles) = ((low + high) / 2, 0, shares.Length);
            foreach ((double count, double sum) in groups)
            {
                double parts =
                    Math.ScaleB(1, (int)Math.Max(0, Math.Ceiling((Math.Log(sum / count) - middle) / -Math.Log(Smooth))));
                error += sum / parts;
                triangles += count * (parts - 1);
            }

            (low, high) = error <= factor * total || triangles > mostTriangles ? (middle, high) : (low, middle);
        }

        return Math.Exp(low - 1e-3);
    }

    /// <summary>Returns null if that takes more vertices than are allowed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Bisection? Refine(double threshold, int mostVertices, CancellationToken cancellation)
    {
        var bisection = new Bisection(mesh);
        List<double> expected = [.. shares];
        var due = new Stack<int>(Enumerable.Range(0, shares.Length).Where(t => shares[t] > threshold).Reverse());
        bisection.OnCut = (first, second) =>
        {
            bool one = Touches(bisection, first);
            bool other = Touches(bisection, second);
            double whole = expected[first];
            expected[first] = whole * (one ? other ? Singular * 0.7 : Singular : other ? BesideSingular : Smooth);
            expected.Add(whole * (other ? one ? Singular * 0.7 : Singular : one ? BesideSingular : Smooth));
            due.Push(first);
            due.Push(second);
        };
        while (due.TryPop(out int t) && bisection.VertexCount <= mostVertices)
        {
            cancellation.ThrowIfCancellationRequested();
            _ = expected[t] > threshold && bisection.Cut(t);
        }

        return bisection.VertexCount <= mostVertices ? bisection : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool[] FindSingular(Mesh mesh, double[] shares)
    {
        int[] corners = mesh.Corners;
        double[] means = new double[mesh.VertexCount];
        var counts = new int[mesh.VertexCount];
        for (int k = 0; k < corners.Length; k++)
        {
            means[corners[k]] += (shares[k / 3] - means[corners[k]]) / ++counts[corners[k]];
        }

        double least = Outstanding * shares.Average();
        bool[] found = Array.ConvertAll(means, mean => mean > least);
        for (int k = 0; k < corners.Length; k++)
        {
            int from = corners[k], to = corners[Mesh.NextCorner(k)];
            found[from] &= means[from] >= means[to];
            found[to] &= means[to] >= means[from];
        }

        return found;
    }

    private bool Touches(Bisection bisection, int triangle)
    {
        foreach (int vertex in bisection.CornersOf(triangle))
        {
            if (vertex < isSingular.Length && isSingular[vertex])
            {
                return true;
            }
        }

        return false;
    }
}
