using PxFramework.Words;

namespace PxFramework.Cli.Terminal;

/// <summary>A result in a few lines, verdict first.</summary>
internal static class ResultText
{
    private const int MostFluxes = 6;

    /// <summary>What the labels leave of 80 columns.</summary>
    private const int TextWidth = 70;

    public static string Verdict(Solution solution) => $"{(solution.Converged ? "Converged" : "NOT CONVERGED")}: {solution.Reason}.";

    public static string Of(Solution solution)
    {
        List<(string Label, string Text)> rows =
        [
            ("mesh", $"{solution.Mesh.VertexCount:N0} vertices, {solution.Mesh.TriangleCount:N0} triangles"
                + (solution.Adaptation.Count > 1 ? $", the last of {solution.Adaptation.Count} meshes" : "")),
            ("work", $"{Count(solution.Iterations, "iteration")}, {Count(solution.Factorizations, "factorisation")}, "
                + $"{solution.Seconds["total"]:0.00} s"),
            ("u", $"{solution.Min:g7} to {solution.Max:g7}, integral {solution.Integral:g7}"),
            ("energy", $"{solution.Energy:g10}, duality gap {solution.DualityGap:0.0e+0}"),
        ];
        rows.AddRange(solution.Bounds is { } bounds ? BoundsText.Rows(bounds) : []);
        if (solution.RigidArea is { } rigid)
        {
            rows.Add(("rigid", $"area {rigid:g5}, {100 * rigid / solution.Mesh.Area:0.#}% of the domain"));
        }

        if (solution.BoundaryFluxes.Count is > 0 and <= MostFluxes)
        {
            rows.Add(("flux", string.Join(", ", solution.BoundaryFluxes.Select(pair => $"{pair.Key} {pair.Value:g5}"))));
        }

        if (solution.InteriorFluxes.Count is > 0 and <= MostFluxes)
        {
            rows.Add(("across", string.Join(", ", solution.InteriorFluxes.Select(pair => $"{pair.Key} {pair.Value:g5}"))));
        }

        if (solution.Errors is { } errors)
        {
            string lp = solution.Exponents.ContainsAnyExcept(double.NaN) ? $", Lp {errors.Lp:0.00e+0}" : "";
            rows.Add(("error", $"max {errors.Max:0.00e+0}, L2 {errors.L2:0.00e+0}, H1 {errors.H1:0.00e+0}{lp}"));
        }

        IEnumerable<string> lines = rows.SelectMany(row =>
            Wrapping.Lines(row.Text, TextWidth).Select((line, i) => $"  {(i == 0 ? row.Label : ""),-7} {line}"));
        return string.Join(Environment.NewLine, lines.Prepend(Verdict(solution)));
    }

    private static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";
}
