using PxFramework.Conformance;
using Xunit;

namespace MyPlugin.Tests;

public class ContractTests
{
    /// <summary>The check makes fresh components, as px does. If one breaks its contract, it throws and says how.</summary>
    [Fact]
    public void The_component_keeps_its_contract()
    {
#if MESH
        ContractChecks.CheckMesher(() => new ParallelogramMesher(new ParallelogramOptions()));
#endif
#if DATA
        // The point is one that the data cover.
        ContractChecks.CheckDataSource(() => new ProfileData(new ProfileOptions()), x: 0.5, y: 0.5);
#endif
#if LAW
        ContractChecks.CheckLaw(() => new CubicLaw(new CubicOptions()));
#endif
#if LINEAR_SOLVER
        ContractChecks.CheckLinearSolver(() => new BandSolver());
#endif
#if ROOT_FINDER
        ContractChecks.CheckRootFinder(() => new HalvingRootFinder(new HalvingOptions()));
#endif
#if STOPPING
        ContractChecks.CheckStoppingCriterion(() => new SteadyCriterion(new SteadyOptions()));
#endif
#if PENALTY
        ContractChecks.CheckPenalty(() => new SecantPenalty(new SecantOptions()));
#endif
#if ACCELERATOR
        ContractChecks.CheckAccelerator(() => new RelaxedAccelerator(new RelaxedOptions()));
#endif
#if OUTPUT
        ContractChecks.CheckOutputWriter(() => new PeaksWriter(new PeaksOptions()));
#endif
    }
}
