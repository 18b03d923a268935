using Microsoft.Extensions.DependencyInjection;
using PxFramework.Plugins.LinearSolvers.ConjugateGradients;
using PxFramework.Plugins.LinearSolvers.Supernodal;

namespace PxFramework.Plugins.LinearSolvers;

/// <summary>The default linear solvers.</summary>
public sealed class LinearSolversPlugin : IPlugin
{
    /// <inheritdoc/>
    public void Register(IServiceCollection services) => services
        .AddComponent<ILinearSolver, SupernodalSolver>("supernodal", "Multifrontal Cholesky factorisation with nested dissection, SIMD and threads.")
        .AddComponent<ILinearSolver, CholeskySolver>("cholesky", "Sparse Cholesky factorisation by CSparse.NET, with a minimum-degree ordering.")
        .AddComponent<ILinearSolver, CgSolver, CgOptions>("cg", "Preconditioned conjugate gradients. It needs little memory.");
}
