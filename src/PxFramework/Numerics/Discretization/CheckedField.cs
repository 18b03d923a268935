using PxFramework.Problems;
using static System.FormattableString;

namespace PxFramework.Discretization;

/// <summary>A field under its key, which reports the first point where its value is out of range.</summary>
internal sealed class CheckedField
{
    private readonly Field field;
    private readonly string key;
    private readonly Requirement requirement;
    private readonly Mistakes mistakes;
    private bool reported;

    /// <summary>A field has values per triangle only where <paramref name="triangles"/> gives their number.</summary>
    public CheckedField(
        Field field, string key, Requirement requirement, Mistakes mistakes, int? triangles = null, bool hasNormal = false)
    {
        if (field.NeedsNormal && !hasNormal)
        {
            throw new InputException($"{key} cannot use the normal, which only a boundary has; use a function of x and y.");
        }

        if (field.TriangleCount is { } count && count != triangles)
        {
            throw new InputException(triangles is null
                ? $"{key} cannot be given per triangle; use a number or a function of x and y."
                : Invariant($"{key} has {count} values and the mesh has {triangles} triangles; give one value for each."));
        }

        this.field = field;
        this.key = key;
        this.requirement = requirement;
        this.mistakes = mistakes;
        reported = field == Field.Missing;
        IsConstant = field.Constant is not null;
    }

    public bool IsConstant { get; }

    /// <summary>Whether it can differ within one triangle.</summary>
    public bool Varies => !IsConstant && @field.TriangleCount is null;

    public string Key => key;

    public Field Field => @field;

    /// <summary>The value at a point that the solution does not depend on, where a value out of range is no mistake.</summary>
    public double Probe((double X, double Y) point, int triangle = -1, (double X, double Y) normal = default)
    {
        try
        {
            return field.At(point.X, point.Y, triangle, normal);
        }
        catch (InputException)
        {
            return double.NaN;
        }
    }

    public double At((double X, double Y) point, int triangle = -1, (double X, double Y) normal = default)
    {
        double value = field.At(point.X, point.Y, triangle, normal);
        if (!reported && !requirement.Admits(value))
        {
            Report(value, point);
        }

        return value;
    }

    private void Report(double value, (double X, double Y) point)
    {
        reported = true;
        mistakes.Add(requirement.Complaint(key, value, IsConstant ? null : Place.Of(point.X, point.Y)));
    }
}
