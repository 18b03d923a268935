using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace PxFramework.Plugins.Laws;

internal sealed record FormulaLawOptions
{
    [Description("The flux as a formula in t = |∇u|, x and y. It must never fall as t grows.")]
    [Required]
    public FluxFormula? Flux { get; init; }
}

internal sealed class FormulaLaw(FormulaLawOptions options) : ILaw
{
    public double Flux(double t, LawSite site) => options.Flux!.At(t, site);
}
