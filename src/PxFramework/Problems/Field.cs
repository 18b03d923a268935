namespace PxFramework;

/// <summary>A coefficient or datum: a number, or a function of x and y.</summary>
public sealed class Field
{
    private readonly Func<double, double, double> function;

    /// <summary>A function of x and y. It is called from one thread at a time within a solve.</summary>
    public Field(Func<double, double, double> function)
    {
        ArgumentNullException.ThrowIfNull(function);
        this.function = function;
    }

    /// <summary>The same value everywhere.</summary>
    public Field(double value)
        : this((_, _) => value) => Constant = value;

    internal double? Constant { get; }

    /// <summary>The same value everywhere.</summary>
    public static implicit operator Field(double value) => new(value);

    internal double At(double x, double y) => function(x, y);
}
