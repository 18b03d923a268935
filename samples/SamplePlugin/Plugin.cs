using Microsoft.Extensions.DependencyInjection;
using PxFramework;

namespace SamplePlugin;

public sealed class Plugin : IPlugin
{
    public void Register(IServiceCollection services) => services
        .AddComponent<IMesher, RingMesher, RingOptions>("ring", "An annulus, with boundaries inner and outer.")
        .AddComponent<IDataSource, ShepardData, ShepardOptions>("shepard", "A few measurements, weighted by nearness.")
        .AddComponent<ILaw, EyringLaw, EyringOptions>("eyring", "a rate asinh(t / rate): a fluid that thins with shear.")
        .AddComponent<ILinearSolver, SkylineSolver>("skyline", "Cholesky factorisation within the envelope of the matrix.")
        .AddComponent<IRootFinder, BrentRootFinder>("brent", "Brent's method, from Math.NET Numerics.")
        .AddComponent<IStoppingCriterion, TailCriterion, TailOptions>(
            "tail", "The sum of all changes still to come, if the present rate holds.")
        .AddComponent<IPenalty, BalancedPenalty>("balanced", "One penalty, which follows the ratio of flux to gradient.")
        .AddComponent<IAccelerator, MomentumAccelerator>("momentum", "Nesterov's momentum, with restarts.")
        .AddComponent<IOutputWriter, ObjWriter>("obj", "solution.obj, the surface of u for 3D modellers.")
        .AddComponent<IOutputWriter, MarkdownWriter>("markdown", "The table of a study, in Markdown.");
}
