namespace PxFramework;

/// <summary>A source or a value at a point. For p ≤ 2 the result near the point depends on the mesh.</summary>
public sealed class PointCondition
{
    private PointCondition(Field data, bool isValue, (double X, double Y)? at)
    {
        Data = data;
        IsValue = isValue;
        At = at;
    }

    internal Field Data { get; }

    internal bool IsValue { get; }

    internal (double X, double Y)? At { get; }

    /// <summary>
    /// A source of this strength anywhere in the domain. Without <paramref name="at"/>, it is at the mesh's point of
    /// its name.
    /// </summary>
    public static PointCondition Source(Field strength, (double X, double Y)? at = null) => new(strength, false, at);

    /// <summary>
    /// u = <paramref name="value"/> at a vertex. Without <paramref name="at"/>, it is at the mesh's point of its name.
    /// </summary>
    public static PointCondition Value(Field value, (double X, double Y)? at = null) => new(value, true, at);
}
