namespace PxFramework;

/// <summary>Values on a part of the plane. The host asks for millions of points, from one thread at a time.</summary>
public interface IDataField
{
    /// <summary>Its source and extent, for messages, such as "k.csv, 12 rows on a grid over [0, 1] × [0, 2]".</summary>
    string Description { get; }

    /// <summary>The value at a point, or NaN outside the data. A point that is outside only by rounding is inside.</summary>
    double At(double x, double y);

    /// <summary>The value at the nearest point that has one, for a point where <see cref="At"/> is NaN.</summary>
    double Nearest(double x, double y);
}
