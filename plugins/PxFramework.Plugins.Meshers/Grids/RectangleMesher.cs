using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace PxFramework.Plugins.Meshers.Grids;

internal sealed record RectangleOptions : IValidatableObject
{
    [Description("The left and right ends.")]
    [Length(2, 2)]
    public double[] X { get; init; } = [0, 1];

    [Description("The bottom and top ends.")]
    [Length(2, 2)]
    public double[] Y { get; init; } = [0, 1];

    [Description("The number of cells along x and along y. One number serves for both.")]
    [Length(1, 2)]
    [Range(1, int.MaxValue)]
    public int[] Cells { get; init; } = [100, 100];

    [Description("How a cell is cut: right (/), left (\\), or crossed into four triangles.")]
    public Diagonals Diagonals { get; init; }

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        const string Order = "must go from a smaller number to a larger one";
        if (X[0] >= X[1])
        {
            yield return new ValidationResult(Order, [nameof(X)]);
        }

        if (Y[0] >= Y[1])
        {
            yield return new ValidationResult(Order, [nameof(Y)]);
        }
    }
}

internal sealed class RectangleMesher(RectangleOptions options) : IMesher
{
    public Mesh CreateMesh(MeshContext context)
    {
        (int across, int up) = (options.Cells[0], options.Cells[^1]);
        context.CheckSize((options.Diagonals == Diagonals.Crossed ? 4.0 : 2.0) * across * up, "mesh.cells");
        var grid = new Grid([.. Enumerable.Repeat(across, up)]) { Diagonals = options.Diagonals };
        return grid.ToMesh(
            options.X,
            options.Y,
            grid.Boundary("left", (0, up), (0, 0)),
            grid.Boundary("right", (across, 0), (across, up)),
            grid.Boundary("bottom", (0, 0), (across, 0)),
            grid.Boundary("top", (across, up), (0, up)));
    }
}
