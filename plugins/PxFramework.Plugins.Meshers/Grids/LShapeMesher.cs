using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace PxFramework.Plugins.Meshers.Grids;

internal sealed record LShapeOptions : IValidatableObject
{
    [Description("The side of the square [0, size]².")]
    [Range(0, double.MaxValue, MinimumIsExclusive = true)]
    public double Size { get; init; } = 2;

    [Description("The number of cells across the whole width; an even number.")]
    [Range(2, int.MaxValue)]
    public int Cells { get; init; } = 64;

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (Cells % 2 != 0)
        {
            yield return new ValidationResult("must be even, so that the inner corner is a vertex", [nameof(Cells)]);
        }
    }
}

internal sealed class LShapeMesher(LShapeOptions options) : IMesher
{
    public Mesh CreateMesh(MeshContext context)
    {
        (int whole, int half) = (options.Cells, options.Cells / 2);
        context.CheckSize(1.5 * whole * whole, "mesh.cells");
        var grid = new Grid([.. Enumerable.Repeat(whole, half), .. Enumerable.Repeat(half, half)]);
        return grid.ToMesh(
            [0, options.Size],
            [0, options.Size],
            grid.Boundary("left", (0, whole), (0, 0)),
            grid.Boundary("right", (whole, 0), (whole, half)),
            grid.Boundary("bottom", (0, 0), (whole, 0)),
            grid.Boundary("top", (half, whole), (0, whole)),
            grid.Boundary("notch", (whole, half), (half, half), (half, whole)));
    }
}
