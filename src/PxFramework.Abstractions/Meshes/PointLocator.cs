namespace PxFramework;

/// <summary>Finds the triangle that holds a point, through a tree of bounding boxes over the triangles in Morton order.</summary>
internal sealed class PointLocator
{
    private const int LeafSize = 8;

    /// <summary>A point this far outside a triangle, in barycentric coordinates, is on its edge.</summary>
    private const double Slack = 1e-9;

    private readonly Mesh mesh;
    private readonly int[] order;

    /// <summary>A complete binary tree: node i has the children 2i and 2i + 1, and the leaves are the second half.</summary>
    private readonly Box[] boxes;

    public PointLocator(Mesh mesh)
    {
        this.mesh = mesh;
        order = [.. Enumerable.Range(0, mesh.TriangleCount)];
        var whole = new Box(mesh.XArray.Min(), mesh.XArray.Max(), mesh.YArray.Min(), mesh.YArray.Max());
        Array.Sort(Array.ConvertAll(order, triangle => whole.MortonKey(mesh.Barycentre(triangle))), order);

        int leaves = (int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)(order.Length + LeafSize - 1) / LeafSize);
        boxes = new Box[2 * leaves];
        Array.Fill(boxes, Box.Empty);
        for (int i = 0; i < 3 * order.Length; i++)
        {
            int vertex = mesh.Corners[3 * order[i / 3] + i % 3], leaf = leaves + i / 3 / LeafSize;
            boxes[leaf] = boxes[leaf].Join(new Box(mesh.XArray[vertex], mesh.XArray[vertex], mesh.YArray[vertex], mesh.YArray[vertex]));
        }

        for (int node = leaves - 1; node > 0; node--)
        {
            boxes[node] = boxes[2 * node].Join(boxes[2 * node + 1]);
        }
    }

    /// <summary>The triangle, and the point's weights on its corners 1 and 2; null outside the domain.</summary>
    public (int Triangle, double S, double T)? Find(double x, double y) => Find(1, x, y);

    private (int, double, double)? Find(int node, double x, double y)
    {
        if (!boxes[node].Holds(x, y))
        {
            return null;
        }

        if (2 * node < boxes.Length)
        {
            return Find(2 * node, x, y) ?? Find(2 * node + 1, x, y);
        }

        double[] xs = mesh.XArray;
        double[] ys = mesh.YArray;
        int first = (node - boxes.Length / 2) * LeafSize;
        foreach (int triangle in order.AsSpan(first, Math.Min(LeafSize, order.Length - first)))
        {
            int a = mesh.Corners[3 * triangle], b = mesh.Corners[3 * triangle + 1], c = mesh.Corners[3 * triangle + 2];
            double ux = xs[b] - xs[a], uy = ys[b] - ys[a], vx = xs[c] - xs[a], vy = ys[c] - ys[a], dx = x - xs[a], dy = y - ys[a];
            double twiceArea = ux * vy - uy * vx, s = (dx * vy - dy * vx) / twiceArea, t = (ux * dy - uy * dx) / twiceArea;
            if (s >= -Slack && t >= -Slack && s + t <= 1 + Slack)
            {
                return (triangle, s, t);
            }
        }

        return null;
    }

    private readonly record struct Box(double Left, double Right, double Bottom, double Top)
    {
        public static readonly Box Empty = new(double.PositiveInfinity, double.NegativeInfinity, double.PositiveInfinity, double.NegativeInfinity);

        public Box Join(Box other) =>
            new(Math.Min(Left, other.Left), Math.Max(Right, other.Right), Math.Min(Bottom, other.Bottom), Math.Max(Top, other.Top));

        public bool Holds(double x, double y)
        {
            double margin = Slack * (Right - Left + Top - Bottom);
            return x >= Left - margin && x <= Right + margin && y >= Bottom - margin && y <= Top + margin;
        }

        /// <summary>Interleaves the bits of the two coordinates, so that near points get near keys.</summary>
        public ulong MortonKey((double X, double Y) point) =>
            Spread((point.X - Left) / (Right - Left)) | (Spread((point.Y - Bottom) / (Top - Bottom)) << 1);

        private static ulong Spread(double fraction)
        {
            ulong bits = (uint)(fraction * uint.MaxValue);
            bits = (bits | (bits << 16)) & 0x0000FFFF0000FFFF;
            bits = (bits | (bits << 8)) & 0x00FF00FF00FF00FF;
            bits = (bits | (bits << 4)) & 0x0F0F0F0F0F0F0F0F;
            bits = (bits | (bits << 2)) & 0x3333333333333333;
            return (bits | (bits << 1)) & 0x5555555555555555;
        }
    }
}
