using Microsoft.Extensions.DependencyInjection;
using PxFramework.Plugins.Iteration.Accelerators;
using PxFramework.Plugins.Iteration.Penalties;
using PxFramework.Plugins.Iteration.Roots;
using PxFramework.Plugins.Iteration.Stopping;

namespace PxFramework.Plugins.Iteration;

/// <summary>The default root-finders, penalties, accelerators and stopping criteria.</summary>
public sealed class IterationPlugin : IPlugin
{
    /// <inheritdoc/>
    public void Register(IServiceCollection services) => services
        .AddComponent<IRootFinder, NewtonRootFinder>("newton", "Newton's method in log t with Halley's correction, from the previous root.")
        .AddComponent<IRootFinder, BisectionRootFinder, BisectionOptions>("bisection", "Bisection, as in the paper, to a relative tolerance.")
        .AddComponent<IPenalty, LocalPenalty>("local", "One penalty per triangle, which follows the curvatures of the energy.")
        .AddComponent<IPenalty, FixedPenalty, FixedPenaltyOptions>("fixed", "One constant penalty, and one factorisation, as in the paper.")
        .AddComponent<IAccelerator, AndersonAccelerator, AndersonOptions>("anderson", "Over-relaxation, and Anderson's mixing of the last few steps.")
        .AddComponent<IAccelerator, NoAccelerator>("none", "The plain iteration of the paper.")
        .AddComponent<IStoppingCriterion, RelativeErrorCriterion, ToleranceOptions>(
            "relative-error", "The Euclidean norm of the change in u, over that of u, as in the paper.")
        .AddComponent<IStoppingCriterion, AbsoluteChangeCriterion, ToleranceOptions>(
            "absolute-change", "The largest change of u at a vertex, in the units of u.")
        .AddComponent<IStoppingCriterion, EnergyChangeCriterion, EnergyToleranceOptions>("energy-change", "The relative change of the energy.")
        .AddComponent<IStoppingCriterion, ResidualCriterion, ToleranceOptions>("residual", "The larger of the relative primal and dual residuals.")
        .AddComponent<IStoppingCriterion, DualityGapCriterion, EnergyToleranceOptions>("duality-gap", "A bound on the relative error of the energy.")
        .AddComponent<IStoppingCriterion, AnyCriterion, CombinationOptions>("any", "Stops when one of its criteria is met.")
        .AddComponent<IStoppingCriterion, AllCriterion, CombinationOptions>("all", "Stops when all of its criteria are met in the same iteration.");
}
