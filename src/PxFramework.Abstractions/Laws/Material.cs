using static System.FormattableString;

namespace PxFramework;

/// <summary>
/// A law on a mesh, for many triangles at once. Its flux is g(t) = g(0) + h(t): a threshold, and an excess that starts from 0.
/// Every member has a default that needs only <see cref="ILaw.Flux"/>; a tuned law overrides those that it can do better.
/// </summary>
/// <remarks>
/// Sizes are logarithms in the problem's own units, since a flux can be beyond the range of a double. Anything below −700
/// stands for 0. Each call is for up to <see cref="BatchSize"/> triangles in a row, and calls for different triangles come at once.
/// </remarks>
public class Material
{
    /// <summary>The most triangles in one call.</summary>
    public const int BatchSize = 1024;

    /// <summary>The step in log t of the difference that gives the growth.</summary>
    private const double Step = 1e-6;

    /// <summary>A formula may square t.</summary>
    internal const double LogLeast = -700, LogMost = 340;

    private readonly ILaw law;
    private readonly LawContext context;
    private readonly Lazy<RunningIntegrals> integrals;
    private double[]? thresholds;

    /// <summary>The defaults for a law.</summary>
    public Material(ILaw law, LawContext context)
    {
        ArgumentNullException.ThrowIfNull(law);
        ArgumentNullException.ThrowIfNull(context);
        this.law = law;
        this.context = context;
        integrals = new(() =>
        {
            context.IsIntegrated = true;
            return new RunningIntegrals(context.Domain.TriangleCount, Excess, () => context.IsUniform);
        });
    }

    /// <summary>
    /// Whether the flux is a t^(p−1) with the problem's a and p &gt; 1. Components that read those numbers serve only
    /// then.
    /// </summary>
    public virtual bool IsPowerLaw => false;

    /// <summary>What the law has read, and what it took for what, for <c>px check</c>. Null if there is nothing to say.</summary>
    public virtual string? Description => null;

    /// <summary>A warning about a converged solution, as when it leaves the range in which the law holds, or null.</summary>
    /// <param name="largestT">The largest t on the law's triangles.</param>
    public virtual string? Review(double largestT) => null;

    /// <summary>Gives g(0) on each triangle. It is not a logarithm.</summary>
    public virtual void Thresholds(int first, Span<double> thresholds)
    {
        for (int i = 0; i < thresholds.Length; i++)
        {
            thresholds[i] = Threshold(first + i);
        }
    }

    /// <summary>Gives log h(t), and its growth t h′(t) / h(t), which is p − 1 for a power.</summary>
    public virtual void Excess(int first, ReadOnlySpan<double> logT, Span<double> logExcess, Span<double> growth)
    {
        for (int i = 0; i < logT.Length; i++)
        {
            double t = Math.Exp(Math.Clamp(logT[i], LogLeast, LogMost)), excess = Excess(first + i, t);
            double rise = (Excess(first + i, t * (1 + Step)) - excess) / (Step * excess);
            logExcess[i] = Math.Clamp(Math.Log(excess), 2 * LogLeast, -2 * LogLeast);
            growth[i] = double.IsNaN(rise) ? 1 : Math.Clamp(rise, 0, 1 / Step);
            if (rise < -1e-3 && Flux(first + i, 1.001 * t) < (1 - 1e-6) * Flux(first + i, t))
            {
                throw Falls(first + i, t, 1.001 * t);
            }
        }
    }

    /// <summary>Gives the integral of h from 0 to t, as a share of t h(t). It is 1 / p for a power.</summary>
    public virtual void Fullness(int first, ReadOnlySpan<double> logT, Span<double> fullness)
    {
        for (int i = 0; i < logT.Length; i++)
        {
            double t = Math.Exp(Math.Clamp(logT[i], LogLeast, LogMost)), whole = t * Excess(first + i, t);
            fullness[i] = whole > 0 && double.IsFinite(whole) ? Math.Clamp(integrals.Value.UpTo(first + i, t) / whole, 0, 1) : 0;
        }
    }

    /// <summary>
    /// Gives the log t at which h reaches a value, or +∞ if it never does. The conjugate of the energy follows from it.
    /// </summary>
    /// <param name="first">The first triangle.</param>
    /// <param name="logExcess">log h.</param>
    /// <param name="logT">A guess on entry, and the answer on return.</param>
    public virtual void Invert(int first, ReadOnlySpan<double> logExcess, Span<double> logT) =>
        Inversion.Run(this, first, logExcess, logT);

    internal InputException Falls(int triangle, double from, double to) => new(
        Invariant($"{context.Key}: the flux falls from {Flux(triangle, from):G7} at t = {from:G4} to ")
        + Invariant($"{Flux(triangle, to):G7} at t = {to:G4}")
        + $"{Where(triangle)}. It must never fall, or the solution is not unique.");

    private double Threshold(int triangle)
    {
        double[] known = LazyInitializer.EnsureInitialized(ref thresholds, NewThresholds);
        if (double.IsNaN(known[triangle]))
        {
            // A formula such as (1 − e^−t) / t has only a limit at 0.
            double atZero = law.Flux(0, context.Site(triangle));
            known[triangle] = double.IsNaN(atZero) ? Flux(triangle, 1e-150) : Flux(triangle, 0);
        }

        return known[triangle];
    }

    private double[] NewThresholds() => [.. Enumerable.Repeat(double.NaN, context.Domain.TriangleCount)];

    private double Excess(int triangle, double t) =>
        Math.Max(Flux(triangle, t) - (thresholds?[triangle] is >= 0 and var known ? known : Threshold(triangle)), 0);

    private double Flux(int triangle, double t) => law.Flux(t, context.Site(triangle)) switch
    {
        >= 0 and var flux => flux,

        // Far out, a formula's parts overflow, as in e^t / (1 + e^t). Its value from further in stands for it.
        double.NaN when t > 100 => Flux(triangle, t > 1e4 ? Math.Sqrt(t) : t / 2),
        var wrong => throw new InputException(
            Invariant($"{context.Key}: the flux is {wrong:G6} at t = {t:G4}{Where(triangle)}; it must be a number, ")
            + "0 or greater, for every t ≥ 0."),
    };

    private string Where(int triangle) =>
        context.HasReadPlace && context.Domain.Barycentre(triangle) is var (x, y) ? $" near {Place.Of(x, y)}" : "";
}
