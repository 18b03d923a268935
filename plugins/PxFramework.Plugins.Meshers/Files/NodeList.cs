using static System.FormattableString;

namespace PxFramework.Plugins.Meshers.Files;

/// <summary>The nodes of a file under their tags, which may have gaps and come in any order.</summary>
internal sealed class NodeList
{
    private long firstTag;

    /// <summary>Null while the tags are consecutive, as they mostly are.</summary>
    private Dictionary<long, int>? indexOfTag;

    public List<double> X { get; private set; } = [];

    public List<double> Y { get; private set; } = [];

    public List<double> Z { get; private set; } = [];

    public int Count => X.Count;

    public void Expect(int more)
    {
        X.EnsureCapacity(Count + more);
        Y.EnsureCapacity(Count + more);
        Z.EnsureCapacity(Count + more);
    }

    /// <summary>Returns false if the tag is taken.</summary>
    public bool TryAdd(long tag, double x, double y, double z)
    {
        firstTag = Count == 0 ? tag : firstTag;
        if (indexOfTag is null && tag != firstTag + Count)
        {
            indexOfTag = Enumerable.Range(0, Count).ToDictionary(index => firstTag + index);
        }

        if (indexOfTag?.TryAdd(tag, Count) == false)
        {
            return false;
        }

        X.Add(x);
        Y.Add(y);
        Z.Add(z);
        return true;
    }

    /// <summary>The node's index, or −1.</summary>
    public int Find(long tag) =>
        indexOfTag?.GetValueOrDefault(tag, -1) ?? (unchecked((ulong)(tag - firstTag)) < (ulong)Count ? (int)(tag - firstTag) : -1);

    public string Describe(int node) => Invariant($"({X[node]:G6}, {Y[node]:G6})");

    /// <summary>Reorders the axes, so that a mesh of constant x or y has constant z.</summary>
    public void MakeLast(List<double> constant)
    {
        X = constant == X ? Y : X;
        Y = Z;
        Z = constant;
    }

    public double Distance(int a, int b) => double.Hypot(X[b] - X[a], Y[b] - Y[a]);
}
