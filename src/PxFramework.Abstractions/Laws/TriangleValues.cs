namespace PxFramework;

/// <summary>A number on each triangle. One that is the same everywhere is stored once.</summary>
public sealed class TriangleValues
{
    private readonly double[] values;
    private readonly bool isUniform;

    internal TriangleValues(double[] values) => this.values = values;

    internal TriangleValues(double value)
    {
        values = new double[Material.BatchSize];
        isUniform = true;
        Array.Fill(values, value);
    }

    internal bool IsUniform => isUniform;

    /// <summary>The value on one triangle.</summary>
    public double this[int triangle] => values[isUniform ? 0 : triangle];

    /// <summary>The values on up to <see cref="Material.BatchSize"/> triangles in a row.</summary>
    public ReadOnlySpan<double> Slice(int first, int count) => values.AsSpan(isUniform ? 0 : first, count);

    /// <summary>A function of these values and some others, on each triangle.</summary>
    public TriangleValues Combine(TriangleValues others, Func<double, double, double> function)
    {
        ArgumentNullException.ThrowIfNull(others);
        ArgumentNullException.ThrowIfNull(function);
        if (isUniform && others.isUniform)
        {
            return new TriangleValues(function(this[0], others[0]));
        }

        var result = new double[(isUniform ? others : this).values.Length];
        for (int t = 0; t < result.Length; t++)
        {
            bool repeats = t > 0 && this[t] == this[t - 1] && others[t] == others[t - 1];
            result[t] = repeats ? result[t - 1] : function(this[t], others[t]);
        }

        return result.AsSpan().ContainsAnyExcept(result[0]) ? new TriangleValues(result) : new TriangleValues(result[0]);
    }

    /// <summary>A function of the value on each triangle.</summary>
    public TriangleValues Map(Func<double, double> function) => Combine(this, (value, _) => function(value));

    /// <summary>These values on some triangles, with that of the first of them on all others.</summary>
    internal TriangleValues Within(Func<int, bool> isInside, int first) => isUniform
        ? this
        : new TriangleValues([.. values.Select((value, t) => isInside(t) ? value : values[first])]).Map(value => value);

    /// <summary>Whether the value on some triangle passes a test.</summary>
    public bool Any(Predicate<double> test) => isUniform ? test(values[0]) : Array.Exists(values, test);
}
