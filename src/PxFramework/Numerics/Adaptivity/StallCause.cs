namespace PxFramework.Adaptivity;

/// <summary>The likely reason why a bracket does not close, from where its width is.</summary>
internal static class StallCause
{
    public static string Of(Solution solution, Problem problem)
    {
        Mesh mesh = solution.Mesh;
        EnergyBounds bounds = solution.Bounds!;
        if (!double.IsFinite(bounds.Lower))
        {
            return bounds.Reasons[0];
        }

        int worst = Array.IndexOf(bounds.ShareArray, bounds.ShareArray.Max());
        (double x, double y) = mesh.Barycentre(worst);
        string where = $"most of it is near {Place.Of(Snap(x, mesh), Snap(y, mesh))}";
        (double least, double greatest) = ExponentsAround(solution, worst);
        return least < 2 && greatest > 2
            ? $"{where}, where p is both below and above 2. "
                + "There finite elements can converge to a higher minimum than the true one "
                + "(the Lavrentiev gap); round off the corner where the materials meet, or let p change smoothly"
            : problem.Points.Values.Any(point => point.IsValue) && !(least > 2)
                ? "for p ≤ 2 a value at a point holds nothing in the end, so u creeps towards the solution without it; "
                    + "give it to a small hole"
            : bounds.Reasons.FirstOrDefault(reason => reason.StartsWith("data", StringComparison.Ordinal)) is { } data
                ? $"{where}, where the mesh may not follow the data ({data[6..]}); give the mesh edges along a jump, or smooth it"
            : least > 1 ? $"{where}; look there for very flat triangles, for parts that touch in one point, "
                + "or for data of infinite energy"
            : $"{where}, where u may jump, as it can under a bounded flux; accept a larger adapt.tolerance";
    }

    /// <summary>The smallest triangles are far below the digits that a message shows.</summary>
    private static double Snap(double coordinate, Mesh mesh) => Math.Abs(coordinate) < 1e-6 * Math.Sqrt(mesh.Area)
        ? 0
        : coordinate;

    /// <summary>Over the triangles within two rings of one.</summary>
    private static (double Least, double Greatest) ExponentsAround(Solution solution, int triangle)
    {
        int[] corners = solution.Mesh.Corners, near = [triangle];
        for (int ring = 0; ring < 2; ring++)
        {
            HashSet<int> vertices = [.. near.SelectMany(t => corners[(3 * t)..(3 * t + 3)])];
            near = [.. Enumerable.Range(0, corners.Length).Where(k => vertices.Contains(corners[k])).Select(k => k / 3)];
        }

        double[] exponents = Array.ConvertAll(near, t => solution.Exponents[t]);
        return (exponents.Min(), exponents.Max());
    }
}
