using Microsoft.Extensions.DependencyInjection;

namespace PxFramework.Plugins.Petsc;

/// <summary>The linear solver for problems whose factor outgrows one machine.</summary>
public sealed class PetscPlugin : IPlugin
{
    /// <inheritdoc/>
    public void Register(IServiceCollection services) =>
        services.AddComponent<ILinearSolver, PetscSolver, PetscOptions>(
            "petsc", "PETSc over MPI; by default conjugate gradients with hypre's BoomerAMG.");
}
