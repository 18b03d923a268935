namespace PxFramework.Studies;

/// <summary>The solutions of a sweep: all of them while they fit in a budget, and then some, spread over the sweep.</summary>
/// <param name="budget">In bytes.</param>
internal sealed class KeptSolutions(long budget)
{
    /// <summary>A picture shows no more solutions than this, so more are kept only while they are small.</summary>
    private const int MostShown = 100;

    private const long SmallBytes = 256 << 20;

    private readonly List<(int Number, string Label, Solution Solution)> kept = [];

    /// <summary>How many of the kept solutions are on each mesh, which is paid for once.</summary>
    private readonly Dictionary<Mesh, int> users = [];

    private long bytes;

    /// <summary>The number of solutions so far, kept or not.</summary>
    public int Offered { get; private set; }

    public IReadOnlyList<(string Label, Solution Solution)> All => [.. kept.Select(one => (one.Label, one.Solution))];

    public void Add(string label, Solution solution)
    {
        kept.Add((Offered++, label, solution));
        int others = users.GetValueOrDefault(solution.Mesh);
        users[solution.Mesh] = others + 1;
        bytes += BytesOf(solution, withMesh: others == 0);
        ShrinkTo(budget);
    }

    /// <summary>Returns whether any solution had to go.</summary>
    public bool ShrinkTo(long limit)
    {
        int before = kept.Count;
        while (bytes > limit || (kept.Count > MostShown && bytes > SmallBytes))
        {
            Drop(MostCrowded());
        }

        return kept.Count < before;
    }

    /// <summary>An estimate: u and the exact solution; the flux, p and the error's share; the history.</summary>
    private static long BytesOf(Solution solution, bool withMesh) =>
        16L * solution.Mesh.VertexCount + 32L * solution.Mesh.TriangleCount + 64L * solution.History.Count
        + (withMesh ? 64L * solution.Mesh.TriangleCount : 0);

    /// <summary>The one whose loss leaves the smallest gap. The first and the last stay longest.</summary>
    private int MostCrowded() => kept.Count < 3
        ? kept.Count - 1
        : Enumerable.Range(1, kept.Count - 2).MinBy(i => kept[i + 1].Number - kept[i - 1].Number);

    private void Drop(int index)
    {
        Solution solution = kept[index].Solution;
        kept.RemoveAt(index);
        users[solution.Mesh]--;
        bool wasLast = users[solution.Mesh] == 0;
        bytes -= BytesOf(solution, withMesh: wasLast);
        if (wasLast)
        {
            users.Remove(solution.Mesh);
        }
    }
}
