namespace PxFramework.Formulas;

/// <summary>All that a formula can do. Conditions are 1 or 0, and NaN stays NaN, so that it is never hidden.</summary>
internal static class Operations
{
    public static readonly string[] FunctionNames =
    [
        "abs", "sign", "sqrt", "cbrt", "exp", "log", "ln", "log10", "log2", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh",
        "asinh", "acosh", "atanh", "floor", "ceil", "round", "pow", "atan2", "hypot", "mod", "min", "max", "if",
    ];

    public static double? Constant(string name) => name switch
    {
        "pi" or "π" => Math.PI,
        "e" => Math.E,
        _ => null,
    };

    public static Func<double, double>? Unary(string name) => name switch
    {
        "-" => v => -v,
        "!" => v => Truth(v == 0, v, 0),
        "abs" => Math.Abs,
        "sign" => v => v > 0 ? 1 : v < 0 ? -1 : v,
        "sqrt" => Math.Sqrt,
        "cbrt" => Math.Cbrt,
        "exp" => Math.Exp,
        "log" or "ln" => Math.Log,
        "log10" => Math.Log10,
        "log2" => Math.Log2,
        "sin" => Math.Sin,
        "cos" => Math.Cos,
        "tan" => Math.Tan,
        "asin" or "arcsin" => Math.Asin,
        "acos" or "arccos" => Math.Acos,
        "atan" or "arctan" => Math.Atan,
        "sinh" => Math.Sinh,
        "cosh" => Math.Cosh,
        "tanh" => Math.Tanh,
        "asinh" => Math.Asinh,
        "acosh" => Math.Acosh,
        "atanh" => Math.Atanh,
        "floor" => Math.Floor,
        "ceil" => Math.Ceiling,
        "round" => v => Math.Round(v, MidpointRounding.AwayFromZero),
        _ => null,
    };

    public static Func<double, double, double>? Binary(string name) => name switch
    {
        "+" => (a, b) => a + b,
        "-" => (a, b) => a - b,
        "*" => (a, b) => a * b,
        "/" => (a, b) => a / b,
        "^" or "pow" => (a, b) => b == 2 ? a * a : Math.Pow(a, b),
        "<" => (a, b) => Truth(a < b, a, b),
        "<=" => (a, b) => Truth(a <= b, a, b),
        ">" => (a, b) => Truth(a > b, a, b),
        ">=" => (a, b) => Truth(a >= b, a, b),
        "==" => (a, b) => Truth(a == b, a, b),
        "!=" => (a, b) => Truth(a != b, a, b),
        "&&" => (a, b) => a == 0 ? 0 : Truth(b != 0, a, b),
        "||" => (a, b) => a == 0 ? Truth(b != 0, a, b) : Truth(true, a, 0),
        "atan2" or "arctan2" => Math.Atan2,
        "hypot" => double.Hypot,
        "mod" => (a, b) => a - b * Math.Floor(a / b),
        "min" => Math.Min,
        "max" => Math.Max,
        _ => null,
    };

    public static double Choose(double condition, double ifTrue, double ifFalse) =>
        double.IsNaN(condition) ? condition : condition != 0 ? ifTrue : ifFalse;

    private static double Truth(bool holds, double a, double b) => double.IsNaN(a) || double.IsNaN(b) ? double.NaN : holds ? 1 : 0;
}
