using PxFramework.Problems;

namespace PxFramework.Discretization;

/// <summary>A coefficient as the problem gives it, and at the barycentres.</summary>
internal sealed class Coefficient(PiecewiseField given)
{
    /// <summary>A constant is spread over the triangles only if something asks for that.</summary>
    private double[]? values = given.Constant is null ? given.AtBarycentres() : null;

    public PiecewiseField Field => given;

    public double[] Values => values ??= given.AtBarycentres();

    public TriangleValues ForLaws() =>
        given.Constant is { } constant ? new TriangleValues(constant) : new TriangleValues(Values);
}

/// <summary>p, a and c, and the source f.</summary>
internal sealed class Coefficients
{
    public Coefficients(Problem problem, Regions regions)
    {
        P = new Coefficient(regions.Field("p", problem.P, region => region.P, Requirement.Exponent));
        A = new Coefficient(regions.Field("a", problem.A, region => region.A, Requirement.Positive));
        PiecewiseField c = regions.Field("c", problem.C, region => region.C, Requirement.NonNegative);
        C = c.Constant == 0 ? null : new Coefficient(c);
        F = regions.Field("f", problem.F, region => region.F, Requirement.Finite);
    }

    public Coefficient P { get; }

    public Coefficient A { get; }

    /// <summary>Null where the problem has no reaction.</summary>
    public Coefficient? C { get; }

    public PiecewiseField F { get; }

    /// <summary>Those that the discrete problem takes at the barycentres.</summary>
    public IEnumerable<Coefficient> All => C is null ? [P, A] : [P, A, C];
}
