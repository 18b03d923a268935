using Microsoft.Extensions.DependencyInjection;

namespace PxFramework.Plugins.Laws;

/// <summary>The default material laws.</summary>
public sealed class LawsPlugin : IPlugin
{
    /// <inheritdoc/>
    public void Register(IServiceCollection services) => services
        .AddComponent<ILaw, PowerLaw>("power", "a t^(p−1). With p = 1 it is total variation.")
        .AddComponent<ILaw, YieldStressLaw, YieldStressOptions>("yield-stress",
            "yield + a t^(p−1): Bingham for p = 2, and else Herschel–Bulkley.")
        .AddComponent<ILaw, DoublePhaseLaw, DoublePhaseOptions>("double-phase", "a t^(p−1) + b t^(q−1).")
        .AddComponent<ILaw, CarreauLaw, CarreauOptions>("carreau", "t (floor + (a − floor) (1 + (time t)²)^((p−2)/2)).")
        .AddComponent<ILaw, TableLaw, TableLawOptions>("table", "a times the straight lines through measured points (t, flux).")
        .AddComponent<ILaw, FormulaLaw, FormulaLawOptions>("formula", "a times a formula in t, x and y.");
}
