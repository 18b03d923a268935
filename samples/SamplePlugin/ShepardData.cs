using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PxFramework;

namespace SamplePlugin;

public sealed record ShepardOptions : IValidatableObject
{
    [Description("The measurements, [[x, y, value], …].")]
    [Required]
    public double[][] Points { get; init; } = [];

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) =>
        Points.Length > 0 && Points.All(point => point.Length == 3)
            ? []
            : [new ValidationResult("must be a list of points [x, y, value]", [nameof(Points)])];
}

/// <summary>The mean of a few measurements, weighted by 1 / distance². It covers the whole plane.</summary>
public sealed class ShepardData(ShepardOptions options) : IDataSource, IDataField
{
    public string Description => $"{options.Points.Length} points, with values over the whole plane";

    public IDataField Load(RunContext run) => this;

    public double At(double x, double y)
    {
        double sum = 0;
        double weights = 0;
        foreach (double[] point in options.Points)
        {
            double distance = double.Hypot(x - point[0], y - point[1]);
            if (distance < 1e-100)
            {
                return point[2];
            }

            sum += point[2] / (distance * distance);
            weights += 1 / (distance * distance);
        }

        return sum / weights;
    }

    public double Nearest(double x, double y) => At(x, y);
}
