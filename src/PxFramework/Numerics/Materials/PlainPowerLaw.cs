namespace PxFramework.Materials;

/// <summary>
/// The default law for a program that registers none, as programs with only their own components did before laws were
/// components.
/// </summary>
internal sealed class PlainPowerLaw : ILaw
{
    public bool UsesExponent => true;

    public double Flux(double t, LawSite site) => Math.Pow(t, site.Exponent - 1);

    public Material Prepare(LawContext context) => new Plain(this, context);

    private sealed class Plain(ILaw law, LawContext context) : Material(law, context)
    {
        public override bool IsPowerLaw { get; } = !context.Exponent.Any(p => p == 1);
    }
}
