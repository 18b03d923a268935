using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace PxFramework.Plugins.LinearSolvers.ConjugateGradients;

internal enum PreconditionerKind
{
    IncompleteCholesky,
    Jacobi,
}

internal sealed record CgOptions
{
    [Description("The preconditioner.")]
    public PreconditionerKind Preconditioner { get; init; } = PreconditionerKind.IncompleteCholesky;

    [Description("The factor by which each solve reduces its residual. Each solves for a correction, so this does not limit the final accuracy.")]
    [Range(1e-15, 0.1)]
    public double Tolerance { get; init; } = 1e-6;

    [Description("The most steps in one solve.")]
    [Range(1, int.MaxValue)]
    public int MaxIterations { get; init; } = 20_000;
}
