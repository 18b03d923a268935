using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace PxFramework.Plugins.Laws;

/// <summary>a t^(p−1).</summary>
internal class PowerLaw : ILaw
{
    public bool UsesExponent => true;

    public bool UsesCoefficient => true;

    public virtual double Flux(double t, LawSite site) => site.Coefficient * Math.Pow(t, site.Exponent - 1);

    public virtual Material Prepare(LawContext context) => new PowerSum(this, context, null, null);
}

internal sealed record YieldStressOptions
{
    [Description("The yield stress: where the flux is no larger, the material is rigid.")]
    [Required]
    [Range(0, double.MaxValue)]
    public Field Yield { get; init; } = 0;
}

/// <summary>yield + a t^(p−1).</summary>
internal sealed class YieldStressLaw(YieldStressOptions options) : PowerLaw
{
    public override double Flux(double t, LawSite site) => site.ValueOf(options.Yield) + base.Flux(t, site);

    public override Material Prepare(LawContext context) => new PowerSum(this, context, context.Sample(options.Yield), null);
}

internal sealed record DoublePhaseOptions
{
    [Description("The second exponent.")]
    [Required]
    [Range(1, 1e6)]
    public Field Q { get; init; } = 2;

    [Description("The second coefficient. It may be 0 in places.")]
    [Required]
    [Range(0, double.MaxValue)]
    public Field B { get; init; } = 0;
}

/// <summary>a t^(p−1) + b t^(q−1).</summary>
internal sealed class DoublePhaseLaw(DoublePhaseOptions options) : PowerLaw
{
    public override double Flux(double t, LawSite site) =>
        base.Flux(t, site) + (site.ValueOf(options.B) is > 0 and var b ? b * Math.Pow(t, site.ValueOf(options.Q) - 1) : 0);

    public override Material Prepare(LawContext context) =>
        new PowerSum(this, context, null, new PowerTerm(context.Sample(options.B), context.Sample(options.Q)));
}
