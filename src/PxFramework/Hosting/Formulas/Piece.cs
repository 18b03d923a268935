namespace PxFramework.Formulas;

/// <summary>What is proved of a formula's value almost everywhere inside a triangle or an edge.</summary>
/// <param name="A">Its limit at the first corner if it is linear, and else NaN.</param>
/// <param name="B">That at the second corner.</param>
/// <param name="C">That at the third.</param>
/// <param name="Size">The size of the terms that went into it, which sets its rounding.</param>
/// <param name="Sign">1 or −1 if it has that sign throughout, and 0 if that is not known.</param>
internal readonly record struct Piece(double A, double B, double C, double Size, int Sign)
{
    /// <summary>
    /// A vertex this near to a line, beside the size of its terms, is on it: a mesher's own arithmetic does no better.
    /// </summary>
    private const double Rounding = 1e-14;

    public static Piece Unknown { get; } = Signed(0);

    public bool IsLinear => double.IsFinite(A + B + C);

    public bool IsConstant => A == B && A == C;

    public static Piece Signed(int sign) => new(double.NaN, double.NaN, double.NaN, 0, sign);

    public static Piece Constant(double value) =>
        new(value, value, value, Math.Abs(value), value > 0 ? 1 : value < 0 ? -1 : 0);

    public static Piece Linear(double a, double b, double c) =>
        Linear(a, b, c, Math.Max(Math.Abs(a), Math.Max(Math.Abs(b), Math.Abs(c))));

    public static Piece Sum(in Piece left, double factor, in Piece right) => left.IsLinear && right.IsLinear
        ? Linear(left.A + factor * right.A, left.B + factor * right.B, left.C + factor * right.C,
            left.Size + Math.Abs(factor) * right.Size)
        : right is { IsConstant: true, A: 0 } ? left
        : Signed(left.Sign == Math.Sign(factor) * right.Sign ? left.Sign : 0);

    public Piece Times(double factor) => !double.IsFinite(factor) ? Unknown
        : IsLinear ? Linear(factor * A, factor * B, factor * C, Math.Abs(factor) * Size)
        : Signed(Sign * Math.Sign(factor));

    private static Piece Linear(double a, double b, double c, double size)
    {
        double least = Math.Min(a, Math.Min(b, c)), greatest = Math.Max(a, Math.Max(b, c)), noise = Rounding * size;
        return new(a, b, c, size, least >= -noise && greatest > noise ? 1 : greatest <= noise && least < -noise ? -1 : 0);
    }
}
