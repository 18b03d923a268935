using PxFramework.Discretization;

namespace PxFramework.Certification;

/// <summary>
/// Figures that are multiples of the energy. For the power law with one exponent, ∫ σ·∇u is p times the stored energy,
/// and it is
/// also the work of whatever drives u: the load, or the difference between two boundary values.
/// </summary>
internal static class Quantities
{
    /// <summary>A figure that is beyond the range of a double is left out.</summary>
    public static Bracket[] Of(DiscreteProblem problem, double lower, double upper) =>
        [.. All(problem, lower, upper).OfType<Bracket>()];

    /// <summary>The energy times ± e to a power, which may itself be out of range.</summary>
    private static Bracket? Scaled(string name, string meaning, double lower, double upper, int sign, double logFactor)
    {
        double Times(double energy) =>
            energy == 0 ? 0 : sign * Math.Sign(energy) * Math.Exp(Math.Log(Math.Abs(energy)) + logFactor);
        bool IsInRange(double energy) => energy == 0 || double.IsNormal(Times(energy));
        return IsInRange(lower) && IsInRange(upper) ? new(name, meaning, Times(lower), Times(upper)) : null;
    }

    private static Bracket?[] All(DiscreteProblem problem, double lower, double upper)
    {
        if (!problem.Materials.IsPowerLaw || !double.IsFinite(lower + upper) || problem.Given.Manufacture
            || problem.Coefficients.P.Field.Constant is not { } p || (p != 2 && !problem.Mass.IsZero))
        {
            return [];
        }

        double[] values = [.. problem.Boundary.Values.Where((_, v) => problem.Boundary.IsFixed[v]).Distinct().Take(3)];
        bool hasOtherLoads = problem.Points.Any(point => point.Source is not (null or 0))
            || problem.Boundary.NaturalEdges.Exists(edge => edge.Data.Field.Constant != 0);
        double? f = problem.Coefficients.F.Constant;
        Bracket? Times(string name, string meaning, int sign, double log) => Scaled(name, meaning, lower, upper, sign, log);
        if (values is [var one, var other] && f == 0 && !hasOtherLoads && problem.Mass.IsZero
            && HasOnlyLevelEdges(problem.Boundary))
        {
            lower = Math.Max(lower, 0);
            double logDifference = Math.Log(Math.Abs(one - other));
            return
            [
                Times("flow", "the flow from the higher boundary value to the lower", 1, Math.Log(p) - logDifference),
                Times("capacity", "the capacity, ∫ a |∇u|^p for a difference of 1", 1, Math.Log(p) - p * logDifference),
            ];
        }

        if (values is not ([] or [0]) || (f == 0 && !hasOtherLoads))
        {
            return [];
        }

        // J = −(1 − 1/p) × the work of the load.
        upper = Math.Min(upper, 0);
        double logWork = Math.Log(p / (p - 1));
        if (hasOtherLoads || f is not { } source)
        {
            return [Times("work", "the work of the load, such as ∫ f u", -1, logWork)];
        }

        double logSource = Math.Log(Math.Abs(source));
        Bracket? integral = Times("integral", "∫ u, the flow rate of a duct", -Math.Sign(source), logWork - logSource);
        return p == 2 && problem.Coefficients.A.Field.Constant is { } a && IsTwistedBar(problem)
            ? [integral, Times(
                "torsionConstant", "the torsion constant of this cross-section", -1, Math.Log(8) + Math.Log(a) - 2 * logSource)]
            : [integral];
    }

    private static bool HasOnlyLevelEdges(BoundaryTerms boundary) =>
        boundary.FixedEdges.Select(BoundaryTerms.Ends).All(edge => boundary.Values[edge.From] == boundary.Values[edge.To]);

    /// <summary>
    /// Prandtl's stress function is 0 on the whole outline only if there are no holes, which Euler's formula tells.
    /// </summary>
    private static bool IsTwistedBar(DiscreteProblem problem)
    {
        Mesh mesh = problem.Mesh;
        int outline = problem.Mesh.Outline.Length / 2;
        return problem.Mass.IsZero
            && problem.Boundary.NaturalEdges.Count == 0
            && problem.Boundary.FixedEdges.Count == outline
            && mesh.VertexCount - (3 * mesh.TriangleCount + outline) / 2 + mesh.TriangleCount == problem.Parts.Count;
    }
}
