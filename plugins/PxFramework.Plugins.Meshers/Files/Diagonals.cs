namespace PxFramework.Plugins.Meshers.Files;

/// <summary>Chooses how a quadrilateral abcd is split.</summary>
internal static class Diagonals
{
    /// <summary>The shorter diagonal is better, unless it lies outside a quadrilateral that is not convex.</summary>
    public static bool SecondIsBetter(NodeList nodes, int a, int b, int c, int d)
    {
        // The mesh's plane is not known yet, so the axis along which the cell is thinnest is left out.
        double Extent(List<double> axis) => Math.Abs(axis[c] - axis[a]) + Math.Abs(axis[d] - axis[b]);
        bool isLevel = Extent(nodes.Z) <= Math.Min(Extent(nodes.X), Extent(nodes.Y));
        List<double> x = isLevel || Extent(nodes.Y) <= Extent(nodes.X) ? nodes.X : nodes.Y;
        List<double> y = isLevel ? nodes.Y : nodes.Z;

        double Turn(int i, int j, int k) => (x[j] - x[i]) * (y[k] - y[i]) - (y[j] - y[i]) * (x[k] - x[i]);
        double Length(int i, int j) => double.Hypot(x[j] - x[i], y[j] - y[i]);
        bool firstInside = Turn(a, b, c) * Turn(a, c, d) > 0;
        bool secondInside = Turn(b, c, d) * Turn(b, d, a) > 0;
        return secondInside && (!firstInside || Length(b, d) < 0.999 * Length(a, c));
    }
}
