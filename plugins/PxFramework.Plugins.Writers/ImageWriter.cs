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

    public IEnumerable<string> FileNames => [FileName];

    public void Write(OutputContext context)
    {
        Solution solution = context.Solution;

        // Adaptation keeps the vertices of its first mesh, which are the pixels.
        int count = solution.Adaptation is [var first, ..] ? first.Vertices : solution.Mesh.VertexCount;
        PixelGrid grid = PixelGrid.Find(solution.Mesh, count) ?? throw NotAGrid();
        int white = (1 << options.Bits) - 1;
        int clipped = 0;
        var pixels = new ushort[count];
        for (int pixel = 0; pixel < count; pixel++)
        {
            double level = Math.Round(solution.Values[grid.Vertices[pixel]] * white);
            clipped += level >= 0 && level <= white ? 0 : 1;
            pixels[pixel] = (ushort)Math.Clamp(level, 0, white);
        }

        if (clipped > 0)
        {
            context.Run.Warn(
                Invariant($"{FileName}: u is outside [0, 1] at {clipped} pixels, which are written as black or white."));
        }

        context.WriteFile(FileName, stream => GreyPng.Write(stream, pixels, grid.Width, options.Bits));
    }

    private static InputException NotAGrid() => new(
        $"output: {FileName} needs a vertex on every pixel of a full, even grid; "
        + "use the mesh type image or rectangle, or the writer vtu.");
}
