using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace PxFramework.Plugins.Meshers.Polygons;

internal record RingOptions : IValidatableObject
{
    [Description("The corners, [[x, y], …], in either direction.")]
    [Length(3, int.MaxValue)]
    public double[][]? Outline { get; init; }

    [Description("A circle, in place of the outline.")]
    public CircleOptions? Circle { get; init; }

    [Description("A name for each side, the first from corner 1 to corner 2, or one name for all. The defaults are outer, hole1, hole2, …")]
    public string[] Sides { get; init; } = [];

    /// <summary>The corners, without a repeat of the first at the end, be it exact or within rounding.</summary>
    public double[][] Corners => Outline is null ? []
        : Distance(Outline[0], Outline[^1]) <= 1e-9 * Distance(Outline[0], Outline[1]) ? Outline[..^1] : Outline;

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (Circle is not null)
        {
            if (Outline is not null)
            {
                yield return new ValidationResult("has both an outline and a circle; keep one of them");
            }
            else if (Sides.Length > 1 || Sides.Any(string.IsNullOrWhiteSpace))
            {
                yield return new ValidationResult("must be one name, as a circle has one side", [nameof(Sides)]);
            }
        }
        else if (Outline is null)
        {
            yield return new ValidationResult("is missing; add the corners, [[x, y], …], or give a circle", [nameof(Outline)]);
        }
        else if (Outline.Any(corner => corner.Length != 2) || Corners.Length < 3)
        {
            yield return new ValidationResult("must be a list of three or more points [x, y]", [nameof(Outline)]);
        }
        else if ((Sides.Length > 1 && Sides.Length != Corners.Length) || Sides.Any(string.IsNullOrWhiteSpace))
        {
            yield return new ValidationResult(
                FormattableString.Invariant($"must be one name, or a name for each of the {Corners.Length} sides"), [nameof(Sides)]);
        }
    }

    private static double Distance(double[] from, double[] to) => double.Hypot(to[0] - from[0], to[1] - from[1]);
}

internal sealed record PolygonOptions : RingOptions
{
    [Description("The holes, each with its own outline or circle, and sides.")]
    public RingOptions[] Holes { get; init; } = [];

    [Description("The typical length of an edge. The default gives about 10,000 triangles.")]
    [Range(0, double.MaxValue, MinimumIsExclusive = true)]
    public double? Size { get; init; }
}
