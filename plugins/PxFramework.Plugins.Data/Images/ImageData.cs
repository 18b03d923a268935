using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PxFramework.Plugins.Data.Fields;

namespace PxFramework.Plugins.Data.Images;

internal sealed record ImageDataOptions : IValidatableObject
{
    [Description("A PNG, JPEG, BMP, GIF, TGA or PGM image.")]
    [Required]
    [FilePath]
    public string Path { get; init; } = "";

    [Description("x at the centres of the left and right pixels. By default, pixels are 1 apart from 0.")]
    [Length(2, 2)]
    public double[]? X { get; init; }

    [Description("y at the centres of the bottom and top pixels. By default, pixels are 1 apart from 0.")]
    [Length(2, 2)]
    public double[]? Y { get; init; }

    [Description("The standard deviation of a Gaussian blur, in pixels.")]
    [Range(0.0, 100.0)]
    public double Smooth { get; init; }

    [Description("Gives the length of the gradient, after smoothing, in place of the grey.")]
    public bool Slope { get; init; }

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) =>
        from axis in new[] { (Name: nameof(X), Ends: X), (Name: nameof(Y), Ends: Y) }
        where axis.Ends is [var first, var last] && !(last - first is > 1e-100 and < 1e100 && last - first > 1e-8 * Math.Abs(first))
        select new ValidationResult("must go from a smaller number to a clearly larger one", [axis.Name]);
}

internal sealed class ImageData(ImageDataOptions options) : IDataSource
{
    public IDataField Load(RunContext run)
    {
        GreyImage image = ImageFile.Read(options.Path);
        if (image.HasTransparency)
        {
            run.Warn($"{options.Path} has transparent pixels, which are read as if they lay on white.");
        }

        Axis across = Axis.Even(options.X?[0] ?? 0, options.X?[1] ?? image.Width - 1, image.Width);
        Axis up = Axis.Even(options.Y?[0] ?? 0, options.Y?[1] ?? image.Height - 1, image.Height);
        if (options.Smooth > 0)
        {
            Filters.Smooth(image.Values, image.Width, options.Smooth, run);
        }

        double[] values = options.Slope ? Filters.Slope(image.Values, image.Width, Step(across), Step(up)) : image.Values;
        return new GridField(
            across, up, values, FormattableString.Invariant($"{options.Path}, {image.Width} × {image.Height} pixels"));
    }

    private static double Step(Axis axis) => (axis.Last - axis.First) / (axis.Count - 1);
}
