using Microsoft.Extensions.DependencyInjection;
using PxFramework;

namespace MyPlugin;

/// <summary>px finds this class and calls it. A new component is one class, and one call here.</summary>
public sealed class Plugin : IPlugin
{
    public void Register(IServiceCollection services)
    {
#if MESH
        services.AddComponent<IMesher, ParallelogramMesher, ParallelogramOptions>(
            "my-component", "A parallelogram, with the boundary bottom.");
#endif
#if DATA
        services.AddComponent<IDataSource, ProfileData, ProfileOptions>(
            "my-component", "Values that are linear between evenly spaced x.");
#endif
#if LAW
        services.AddComponent<ILaw, CubicLaw, CubicOptions>(
            "my-component", "a (t + stiffening t³): a material that stiffens under load.");
#endif
#if LINEAR_SOLVER
        services.AddComponent<ILinearSolver, BandSolver>(
            "my-component", "Cholesky factorisation within the band of the matrix.");
#endif
#if ROOT_FINDER
        services.AddComponent<IRootFinder, HalvingRootFinder, HalvingOptions>(
            "my-component", "Bisection of log t.");
#endif
#if STOPPING
        services.AddComponent<IStoppingCriterion, SteadyCriterion, SteadyOptions>(
            "my-component", "Stops when the change has been small several times in a row.");
#endif
#if PENALTY
        services.AddComponent<IPenalty, SecantPenalty, SecantOptions>(
            "my-component", "The law's secant at the expected gradient.");
#endif
#if ACCELERATOR
        services.AddComponent<IAccelerator, RelaxedAccelerator, RelaxedOptions>(
            "my-component", "Over-relaxation of each step.");
#endif
#if OUTPUT
        services.AddComponent<IOutputWriter, PeaksWriter, PeaksOptions>(
            "my-component", "peaks.csv, with the vertices where u is greatest.");
#endif
    }
}
