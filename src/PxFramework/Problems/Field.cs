namespace PxFramework;

/// <summary>A coefficient or datum: a number, a function of x and y, or one value per triangle.</summary>
public sealed class Field
{
    private readonly Func<double, double, double>? function;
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

    internal double? Constant { get; }

    internal int? TriangleCount => perTriangle?.Length;

    /// <summary>The same value everywhere.</summary>
    public static implicit operator Field(double value) => new(value);

    /// <summary>One value for each triangle of the mesh, in its order. For p, f, a and c.</summary>
    public static Field PerTriangle(ReadOnlySpan<double> values) => new(values.ToArray());

    internal double At(double x, double y, int triangle = -1) => Constant ?? function?.Invoke(x, y) ?? perTriangle![triangle];
}
