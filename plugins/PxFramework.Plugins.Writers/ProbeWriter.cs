using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace PxFramework.Plugins.Writers;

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

    [Description("The file's name, so that several sets of probes can be written.")]
    public string File { get; init; } = "probes.csv";

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (Points.Any(point => point.Length != 2) || (Points.Length == 0 && Line is null))
        {
            yield return new ValidationResult("must be a list of points [x, y], unless there is a line", [nameof(Points)]);
        }

        if (File.Trim('.', ' ').Length == 0 || File.AsSpan().ContainsAny('/', '\\', '\0'))
        {
            yield return new ValidationResult("must be a file's name, without a folder", [nameof(File)]);
        }
    }
}

internal sealed class ProbeWriter(ProbeOptions options) : IOutputWriter
{
    public IEnumerable<string> FileNames => [options.File];

    public void Write(OutputContext context) => context.WriteFile(options.File, stream =>
    {
        var table = new NumberTable(stream, "x,y,u,dudx,dudy");
        int outside = 0;
        foreach ((double x, double y) in options.Points.Select(point => (point[0], point[1])).Concat(AlongLine()))
        {
            (double u, (double dx, double dy)) = (context.Solution.ValueAt(x, y), context.Solution.GradientAt(x, y));
            table.Add(x, y, u, dx, dy);
            outside += double.IsNaN(u) ? 1 : 0;
        }

        if (outside > 0)
        {
            context.Run.Warn(FormattableString.Invariant($"{options.File}: {outside} of the points lie outside the mesh, so their cells are empty."));
        }
    });

    private IEnumerable<(double, double)> AlongLine() => options.Line is not { } line
        ? []
        : Enumerable.Range(0, line.Count)
            .Select(i => i / (line.Count - 1.0)).Select(s => (double.Lerp(line.From[0], line.To[0], s), double.Lerp(line.From[1], line.To[1], s)));
}
