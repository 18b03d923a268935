namespace PxFramework.Plugins.Pictures;

/// <summary>One field of a solution: a value at each vertex, or one on each triangle.</summary>
internal sealed record FieldValues(string Name, double[] Values, bool IsPerTriangle, bool IsLog = false)
{
    /// <summary>What a field needs that the solution lacks, or null if it can be drawn.</summary>
    public static string? WhyMissing(PictureField field, Solution solution) => field switch
    {
        PictureField.P when !solution.Exponents.ContainsAnyExcept(double.NaN) =>
            "needs an exponent, and this problem's law has none; choose another field",
        PictureField.Error when solution.ExactValues.IsEmpty => "needs the exact solution; give problem.exact",
        PictureField.ErrorShare when solution.Bounds is null => "needs bounds on the energy; set certify to true",
        PictureField.ErrorShare when solution.Bounds.Shares.IsEmpty =>
            "needs bounds on the energy, and this run found none; its summary says why",
        _ => null,
    };

    public static FieldValues Of(PictureField field, Solution solution)
    {
        double[] Lengths(Func<int, (double X, double Y)> vectorOn) =>
            [.. Enumerable.Range(0, solution.Mesh.TriangleCount).Select(vectorOn)
                .Select(vector => double.Hypot(vector.X, vector.Y))];
        double[] Errors() =>
            [.. Enumerable.Range(0, solution.Mesh.VertexCount)
                .Select(v => Math.Abs(solution.Values[v] - solution.ExactValues[v]))];

        return field switch
        {
            PictureField.Gradient => new("|∇u|", Lengths(solution.GradientOn), IsPerTriangle: true),
            PictureField.Flux => new("|σ|", Lengths(solution.FluxOn), IsPerTriangle: true),
            PictureField.P => new("p", solution.Exponents.ToArray(), IsPerTriangle: true),
            PictureField.Error => new("|u − exact|", Errors(), IsPerTriangle: false),
            PictureField.ErrorShare => new("error share", solution.Bounds!.Shares.ToArray(), IsPerTriangle: true, IsLog: true),
            _ => new("u", solution.Values.ToArray(), IsPerTriangle: false),
        };
    }

    /// <summary>Whether the field has no value on a triangle, as p has none in a region whose law needs none.</summary>
    public bool IsBlankOn(int triangle) => IsPerTriangle && double.IsNaN(Values[triangle]);
}
