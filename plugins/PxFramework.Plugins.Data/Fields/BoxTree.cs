using System.Numerics;

namespace PxFramework.Plugins.Data.Fields;

/// <summary>Finds the item nearest to a point, through a tree of the items' bounding boxes.</summary>
internal sealed class BoxTree
{
    private const int LeafSize = 8;

    private readonly int[] items;
    private readonly Func<int, double, double, double> squaredDistance;

    /// <summary>Node i has the children 2i and 2i + 1, and the second half are the leaves.</summary>
    private readonly Box[] nodes;

    public BoxTree(int[] items, Box whole, Func<int, Box> boxOf, Func<int, double, double, double> squaredDistance)
    {
        this.items = items;
        this.squaredDistance = squaredDistance;
        long KeyOf(Box box) => whole.MortonKey((box.Left + box.Right) / 2, (box.Bottom + box.Top) / 2);
        Array.Sort(Array.ConvertAll(items, item => KeyOf(boxOf(item))), items);

        int leaves = (int)BitOperations.RoundUpToPowerOf2((uint)(items.Length / LeafSize + 1));
        nodes = new Box[2 * leaves];
        Array.Fill(nodes, Box.Empty);
        for (int i = 0; i < items.Length; i++)
        {
            nodes[leaves + i / LeafSize] = nodes[leaves + i / LeafSize].With(boxOf(items[i]));
        }

        for (int node = leaves - 1; node > 0; node--)
        {
            nodes[node] = nodes[2 * node].With(nodes[2 * node + 1]);
        }
    }

    /// <summary>The nearest item that is nearer than <paramref name="reach"/>, or −1.</summary>
    public int Nearest(double x, double y, double reach)
    {
        (int Item, double Squared) best = (-1, reach * reach);
        Search(1, x, y, ref best);
        return best.Item;
    }

    private void Search(int node, double x, double y, ref (int Item, double Squared) best)
    {
        if (!(nodes[node].SquaredDistance(x, y) < best.Squared))
        {
            return;
        }

        if (2 * node < nodes.Length)
        {
            bool leftFirst = nodes[2 * node].SquaredDistance(x, y) <= nodes[2 * node + 1].SquaredDistance(x, y);
            int nearer = leftFirst ? 2 * node : 2 * node + 1;
            Search(nearer, x, y, ref best);
            Search(nearer ^ 1, x, y, ref best);
            return;
        }

        int first = (node - nodes.Length / 2) * LeafSize;
        foreach (int item in items.AsSpan(first, Math.Min(LeafSize, items.Length - first)))
        {
            double squared = squaredDistance(item, x, y);
            best = squared < best.Squared ? (item, squared) : best;
        }
    }
}
