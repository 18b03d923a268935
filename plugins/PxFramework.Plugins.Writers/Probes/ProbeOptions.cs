using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace PxFramework.Plugins.Writers.Probes;

internal sealed record ProbeLine
{
    [Description("The first point, [x, y].")]
    [Required]
    [Length(2, 2)]
    public double[] From { get; init; } = [];

    [Description("The last point, [x, y].")]
    [Required]
    [Length(2, 2)]
    public double[] To { get; init; } = [];

    [Description("The number of evenly spaced points.")]
    [Range(2, 10_000_000)]
    public int Count { get; init; } = 101;
}

internal sealed record ProbeOptions : IValidatableObject
{
    [Description("Points, [[x, y], …].")]
    public double[][] Points { get; init; } = [];

    [Description("A line: from, to, and count. Its rows follow those of the points.")]
    public ProbeLine? Line { get; init; }

    [Description("The name or number of a boundary to follow, with a row for each edge. Its rows come last.")]
    public string? Boundary { get; init; }

    [Description("The file's name, so that several sets of probes can be written.")]
    public string File { get; init; } = "probes.csv";

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (Points.Any(point => point.Length != 2) || (Points.Length == 0 && Line is null && Boundary is null))
        {
            yield return new ValidationResult(
                "must be a list of points [x, y], unless there is a line or a boundary", [nameof(Points)]);
        }

        if (File.Trim('.', ' ').Length == 0 || File.AsSpan().ContainsAny('/', '\\', '\0'))
        {
            yield return new ValidationResult("must be a file's name, without a folder", [nameof(File)]);
        }
    }
}
