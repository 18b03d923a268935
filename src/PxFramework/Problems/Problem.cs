namespace PxFramework;

/// <summary>The equation −div(a |∇u|^(p−2) ∇u) + c u = f, with u = g on the boundary.</summary>
public sealed record Problem
{
    /// <summary>The exponent, greater than 1.</summary>
    public required Field P { get; init; }

    /// <summary>The source.</summary>
    public Field F { get; init; } = 0;

    /// <summary>The boundary values.</summary>
    public Field G { get; init; } = 0;

    /// <summary>The coefficient, greater than 0.</summary>
    public Field A { get; init; } = 1;

    /// <summary>The reaction, 0 or greater.</summary>
    public Field C { get; init; } = 0;

    /// <summary>The exact solution, if it is known, to measure errors against.</summary>
    public Field? Exact { get; init; }
}
