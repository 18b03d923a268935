using static System.FormattableString;

namespace PxFramework.Plugins.Meshers.Files;

/// <summary>The nodes of a file under their tags, which may have gaps and come in any order.</summary>
internal sealed class NodeList
{
    private long firstTag;

    /// <summary>Null while the tags are consecutive, as they mostly are.</summary>
    private Dictionary<long, int>? indexOfTag;

    public List<double> X { get; } = [];

    public List<double> Y { get; } = [];

    public List<double> Z { get; } = [];

    public int Count => X.Count;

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

    /// <summary>Twice the signed area of a triangle.</summary>
    public double Turn(int a, int b, int c) => (X[b] - X[a]) * (Y[c] - Y[a]) - (Y[b] - Y[a]) * (X[c] - X[a]);

    public double Distance(int a, int b) => double.Hypot(X[b] - X[a], Y[b] - Y[a]);
}
