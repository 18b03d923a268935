namespace PxFramework.Plugins.Writers.Latex;

/// <summary>The figures of one solve, one to a row.</summary>
internal static class FigureTable
{
    public static Tabular Of(Solution solution)
    {
        string[] Row((string Key, double Value) figure)
        {
            var column = new LatexColumn(figure.Key, figure.Key is "min" or "max" ? [solution.Min, solution.Max] : []);
            return [column.Heading, column.Cell(figure.Value)];
        }

        List<string> notes = solution.Converged ? [] : [@"$^\dagger$ Did not converge."];
        List<string[]> rows =
            [["Quantity", solution.Converged ? "Value" : @"Value$^\dagger$"], .. Figures(solution).Select(Row)];
        if (solution.Bounds is { } bounds)
        {
            rows.Add(Range("Energy", bounds.Lower, bounds.Upper));
            rows.AddRange(bounds.Brackets.Select(bracket =>
                Range(new LatexColumn(bracket.Name, []).Heading, bracket.Lower, bracket.Upper)));
            rows.Add(Row(("energyError", bounds.Error)));
            notes.Add(bounds.IsGuaranteed ? "The bounds are guaranteed." : "The bounds are not guaranteed.");
        }

        return new Tabular("lr", rows, notes);
    }

    private static string[] Range(string name, double lower, double upper)
    {
        string from = double.IsFinite(lower) ? $"[{LatexColumn.Bound(lower, upper, -1)}" : @"($-\infty$";
        string to = double.IsFinite(upper) ? $"{LatexColumn.Bound(lower, upper, 1)}]" : @"$\infty$)";
        return [$"{name}, bounds", $"{from}, {to}"];
    }

    private static IEnumerable<(string Key, double Value)> Figures(Solution solution)
    {
        (string Key, double? Value)[] figures =
        [
            ("vertices", solution.Mesh.VertexCount),
            ("triangles", solution.Mesh.TriangleCount),
            ("iterations", solution.Iterations),
            ("factorizations", solution.Factorizations),
            ("min", solution.Min),
            ("max", solution.Max),
            ("integral", solution.Integral),
            ("energy", solution.Energy),
            ("dualityGap", solution.DualityGap),
            ("rigidArea", solution.RigidArea),
            ("errorL2", solution.Errors?.L2),
            ("errorH1", solution.Errors?.H1),
            ("errorLp", solution.Exponents.ContainsAnyExcept(double.NaN) ? solution.Errors?.Lp : null),
            ("errorMax", solution.Errors?.Max),
        ];
        return figures.Where(figure => figure.Value is not null).Select(figure => (figure.Key, figure.Value!.Value))
            .Concat(solution.BoundaryFluxes.Concat(solution.InteriorFluxes).Select(flux => ($"fluxes.{flux.Key}", flux.Value)));
    }
}
