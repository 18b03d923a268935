namespace PxFramework;

/// <summary>A material law: the size of the flux as a function of t = |∇u|. Key <c>problem.law</c>.</summary>
/// <remarks>The host calls it from several threads at once. An option that may vary in space is a <see cref="Field"/>.</remarks>
public interface ILaw
{
    /// <summary>Whether it reads p, which the problem must then give.</summary>
    bool UsesExponent => false;

    /// <summary>Whether it reads a. If not, the host multiplies its flux by a.</summary>
    bool UsesCoefficient => false;

    /// <summary>A law that is the same everywhere, times a.</summary>
    static ILaw FromFlux(Func<double, double> flux)
    {
        ArgumentNullException.ThrowIfNull(flux);
        return new FunctionLaw(flux);
    }

    /// <summary>
    /// The flux for t ≥ 0, in the problem's own units. It never falls as t grows. Its value at 0 is the yield stress.
    /// </summary>
    double Flux(double t, LawSite site);

    /// <summary>Puts the law on a mesh. Override it to give a <see cref="Material"/> with closed forms or SIMD.</summary>
    /// <exception cref="InputException">An option is out of range somewhere.</exception>
    Material Prepare(LawContext context) => new(this, context);

    private sealed class FunctionLaw(Func<double, double> flux) : ILaw
    {
        public double Flux(double t, LawSite site) => flux(t);
    }
}
