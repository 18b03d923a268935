namespace PxFramework.Formulas;

/// <summary><see cref="Operations"/> on pieces that are not all constant. Whatever is not listed proves nothing.</summary>
internal static class PieceOperations
{
    public static Piece Unary(string name, Func<double, double> function, in Piece a) => name switch
    {
        "-" => a.Times(-1),
        "abs" when a.Sign != 0 => a.Times(a.Sign),
        "sign" or "!" when a.Sign != 0 => Piece.Constant(function(a.Sign)),
        "floor" or "ceil" => Stair(function, a, function(Middle(a)) + (name == "floor" ? 0.5 : -0.5)),
        "round" => Stair(function, a, function(Middle(a))),
        _ => Piece.Unknown,
    };

    public static Piece Binary(string name, Func<double, double, double> function, in Piece a, in Piece b) => name switch
    {
        "+" => Piece.Sum(a, 1, b),
        "-" => Piece.Sum(a, -1, b),
        "*" when a is { IsConstant: true, A: 0 } || b is { IsConstant: true, A: 0 } => Piece.Constant(0),
        "*" => a.IsConstant ? b.Times(a.A) : b.IsConstant ? a.Times(b.A) : Piece.Signed(a.Sign * b.Sign),
        "/" when a is { IsConstant: true, A: 0 } && b.Sign != 0 => a,
        "/" => b.IsConstant ? a.Times(1 / b.A) : Piece.Signed(a.Sign * b.Sign),
        "^" or "pow" when b is { IsConstant: true, A: 1 } => a,
        "<" or "<=" or ">" or ">=" or "==" or "!=" when Order(a, b) is not 0 and var order =>
            Piece.Constant(function(order, 0)),
        "min" when Order(a, b) is not 0 and var order => order < 0 ? a : b,
        "max" when Order(a, b) is not 0 and var order => order > 0 ? a : b,
        "&&" when a is { IsConstant: true, A: 0 } || b is { IsConstant: true, A: 0 } => Piece.Constant(0),
        "||" when (a.IsConstant && a.Sign != 0) || (b.IsConstant && b.Sign != 0) => Piece.Constant(1),
        "mod" when b.IsConstant => Piece.Sum(a, -b.A, Unary("floor", Math.Floor, a.Times(1 / b.A))),
        _ => Piece.Unknown,
    };

    private static int Order(in Piece a, in Piece b) => Piece.Sum(a, -1, b).Sign;

    private static double Middle(in Piece a) => (a.A + a.B + a.C) / 3;

    /// <summary>A function that is constant on the unit interval about a centre.</summary>
    private static Piece Stair(Func<double, double> function, in Piece a, double centre) =>
        Order(a, Piece.Constant(centre - 0.5)) > 0 && Order(a, Piece.Constant(centre + 0.5)) < 0
            ? Piece.Constant(function(centre))
            : Piece.Unknown;
}
