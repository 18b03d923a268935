using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using static System.FormattableString;

namespace PxFramework.Plugins.Writers;

internal sealed record ImageOptions : IValidatableObject
{
    [Description("The bits in a pixel: 8 or 16.")]
    public int Bits { get; init; } = 8;

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) =>
        Bits is 8 or 16 ? [] : [new ValidationResult("must be 8 or 16", [nameof(Bits)])];
}

/// <summary>A pixel for each vertex of an even grid, with the greatest y at the top.</summary>
internal sealed class ImageWriter(ImageOptions options) : IOutputWriter
{
    private const string FileName = "image.png";

    /// <summary>A vertex may be this share of a pixel away from the pixel's centre.</summary>
    private const double Slack = 1e-3;

    public IEnumerable<string> FileNames => [FileName];

    public void Write(OutputContext context)
    {
        Solution solution = context.Solution;
        (int[] columns, int width) = Lines(solution.Mesh.X.ToArray());
        (int[] rows, int height) = Lines(solution.Mesh.Y.ToArray());
        int[] places = [.. columns.Zip(rows, (column, row) => (height - 1 - row) * width + column)];
        if ((long)width * height != places.Length || places.Distinct().Count() != places.Length)
        {
            throw NotAGrid();
        }

        int white = (1 << options.Bits) - 1;
        int clipped = 0;
        var pixels = new ushort[places.Length];
        for (int vertex = 0; vertex < places.Length; vertex++)
        {
            double level = Math.Round(solution.Values[vertex] * white);
            clipped += level >= 0 && level <= white ? 0 : 1;
            pixels[places[vertex]] = (ushort)Math.Clamp(level, 0, white);
        }

        if (clipped > 0)
        {
            context.Run.Warn(
                Invariant($"{FileName}: u is outside [0, 1] at {clipped} pixels, which are written as black or white."));
        }

        context.WriteFile(FileName, stream => GreyPng.Write(stream, pixels, width, options.Bits));
    }

    /// <summary>Which of the evenly spaced lines each coordinate is on, and how many lines there are.</summary>
    private static (int[] Indices, int Count) Lines(double[] coordinates)
    {
        double first = coordinates.Min();
        double length = coordinates.Max() - first;
        double step = coordinates.Select(value => value - first).Where(offset => offset > 1e-9 * length).Min();
        double cells = Math.Round(length / step);
        int IndexOf(double place) => Math.Abs(place - Math.Round(place)) <= Slack ? (int)Math.Round(place) : throw NotAGrid();
        return (Array.ConvertAll(coordinates, value => IndexOf((value - first) / length * cells)), (int)cells + 1);
    }

    private static InputException NotAGrid() => new(
        $"output: {FileName} needs a vertex on every pixel of a full, even grid; use the mesh type image or rectangle, or the writer vtu.");
}
