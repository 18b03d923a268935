namespace PxFramework;

/// <summary>A coefficient or datum: a number, a function of x and y, or one value per triangle.</summary>
public sealed class Field
{
    private readonly Func<double, double, double>? function;
    private readonly Func<double, double, double, double, double>? withNormal;
    private readonly double[]? perTriangle;

    /// <summary>A function of x and y. Within one solve it is called from one thread.</summary>
    public Field(Func<double, double, double> function)
    {
        ArgumentNullException.ThrowIfNull(function);
        this.function = function;
    }

    /// <summary>The same value everywhere.</summary>
    public Field(double value) => Constant = value;

    private Field(double[] values) => perTriangle = values;

    internal Field(Func<double, double, double, double, double> function) => withNormal = function;

    internal bool NeedsNormal => withNormal is not null;

    /// <summary>Stands for an exponent that a problem does not give.</summary>
    internal static Field Missing { get; } = new(double.NaN);

    internal double? Constant { get; }

    /// <summary>Null for a function of which only values are known.</summary>
    internal LinearPiece? Piece { get; init; }

    internal int? TriangleCount => perTriangle?.Length;

    /// <summary>The same value everywhere.</summary>
    public static implicit operator Field(double value) => new(value);

    /// <summary>One value for each triangle of the mesh, in its order. For p, f, a, c and a law's options.</summary>
    public static Field PerTriangle(ReadOnlySpan<double> values) => new(values.ToArray());

    /// <summary>A function of x, y and the outward unit normal's two parts, for a boundary condition.</summary>
    public static Field WithNormal(Func<double, double, double, double, double> function)
    {
        ArgumentNullException.ThrowIfNull(function);
        return new(function);
    }

    /// <summary>
    /// The field for a mesh that the host has made from the user's. One that does not fit is left as it is.
    /// </summary>
    internal Field On(Mesh mesh) =>
        perTriangle is not null && mesh.Origins?.Carry(perTriangle) is { } carried ? new Field(carried) : this;

    internal double At(double x, double y, int triangle = -1, (double X, double Y) normal = default) =>
        Constant ?? function?.Invoke(x, y) ?? withNormal?.Invoke(x, y, normal.X, normal.Y) ?? perTriangle![triangle];
}
