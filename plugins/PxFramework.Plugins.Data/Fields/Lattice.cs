namespace PxFramework.Plugins.Data.Fields;

/// <summary>Points scaled to whole numbers below 2^52, for which the side of a line or a circle can be told exactly.</summary>
internal sealed class Lattice
{
    private readonly (long X, long Y)[] points;

    /// <summary>Point i of the lattice is point order[i] of x and y.</summary>
    public Lattice(double[] x, double[] y, int[] order, Box box)
    {
        int shift = box.Size > 0 ? 51 - Math.ILogB(box.Size) : 0;
        points = Array.ConvertAll(
            order, i => ((long)Math.ScaleB(x[i] - box.Left, shift), (long)Math.ScaleB(y[i] - box.Bottom, shift)));
    }

    public bool Coincide(int a, int b) => points[a] == points[b];

    /// <summary>1 if a, b and c turn left, −1 if they turn right, and 0 on one line.</summary>
    public int Turn(int a, int b, int c)
    {
        (long x, long y) = points[a];
        return Math.BigMul(points[b].X - x, points[c].Y - y).CompareTo(Math.BigMul(points[b].Y - y, points[c].X - x));
    }

    /// <summary>Whether d is inside the circle through a, b and c, which turn left.</summary>
    public bool InCircle(int a, int b, int c, int d)
    {
        (long x, long y) = points[d];
        double ax = points[a].X - x, ay = points[a].Y - y;
        double bx = points[b].X - x, by = points[b].Y - y;
        double cx = points[c].X - x, cy = points[c].Y - y;
        double aa = ax * ax + ay * ay, bb = bx * bx + by * by, cc = cx * cx + cy * cy;
        double determinant = aa * (bx * cy - by * cx) + bb * (cx * ay - cy * ax) + cc * (ax * by - ay * bx);
        double terms = aa * (Math.Abs(bx * cy) + Math.Abs(by * cx))
            + bb * (Math.Abs(cx * ay) + Math.Abs(cy * ax))
            + cc * (Math.Abs(ax * by) + Math.Abs(ay * bx));
        return Math.Abs(determinant) > 1e-14 * terms ? determinant > 0 : InCircleExactly(a, b, c, d);
    }

    /// <summary>The same determinant as three digits in base 2^53, because its terms have up to 210 bits.</summary>
    private bool InCircleExactly(int a, int b, int c, int d)
    {
        const int Bits = 53;
        const long Mask = (1L << Bits) - 1;
        (long x, long y) = points[d];
        Int128 high = 0, middle = 0, low = 0;
        for (int term = 0; term < 3; term++)
        {
            Int128 square = Math.BigMul(points[a].X - x, points[a].X - x) + Math.BigMul(points[a].Y - y, points[a].Y - y);
            Int128 cross = Math.BigMul(points[b].X - x, points[c].Y - y) - Math.BigMul(points[b].Y - y, points[c].X - x);
            long squareHigh = (long)(square >> Bits), squareLow = (long)(square & Mask);
            long crossHigh = (long)(cross >> Bits), crossLow = (long)(cross & Mask);
            high += Math.BigMul(squareHigh, crossHigh);
            middle += Math.BigMul(squareHigh, crossLow) + Math.BigMul(squareLow, crossHigh);
            low += Math.BigMul(squareLow, crossLow);
            (a, b, c) = (b, c, a);
        }

        middle += low >> Bits;
        high += middle >> Bits;
        return high > 0 || (high == 0 && ((middle | low) & Mask) != 0);
    }
}
