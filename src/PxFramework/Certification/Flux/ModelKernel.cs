using System.Runtime.CompilerServices;
using PxFramework.Discretization;
using PxFramework.Materials;
using PxFramework.Simd;

namespace PxFramework.Certification.Flux;

/// <summary>
/// The <see cref="GapModel"/> at τ, and a stand-in for each gap. Far above the solve's gradient the law is continued in a
/// straight line, so that both stay finite, and push a flux back that is more than the law can carry.
/// </summary>
/// <param name="geometry">The triangles.</param>
/// <param name="state">∇u and the law.</param>
/// <param name="flux">τ.</param>
/// <param name="primal">G(|∇u|).</param>
/// <param name="steering">Where the line begins, and how steep it is.</param>
/// <param name="model">Receives the model.</param>
/// <param name="gaps">Receives the stand-ins.</param>
[SkipLocalsInit]
internal readonly struct ModelKernel(
    Geometry geometry, TriangleState state, TrialFlux flux, double[] primal, Steering steering, GapModel model, double[] gaps) : ILaneKernel
{
    /// <summary>The two curvatures are kept within this ratio, since a step turns τ, and their frame with it.</summary>
    private const double MostRatio = 50;

    /// <summary>Just below a law's largest flux, where G* is still finite.</summary>
    private const double Below = 1 - 1e-9;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        int count = end - start;
        var law = new LawBatch(stackalloc double[LawBatch.Width * count]);
        Span<double> reaches = stackalloc double[count], caps = stackalloc double[count], slopes = stackalloc double[count];
        Span<double> held = stackalloc double[count], dual = stackalloc double[count];
        Begin<T>(start, end, law, reaches, caps, slopes);
        foreach ((double s, double t, double weight) in Rule(start, end))
        {
            for (int i = start; i < end; i += T.Count)
            {
                (T x, T y) = At<T>(i, s, t);
                T.Min(steering.Margin * GapKernel.Length(x, y), T.Load(caps, i - start)).Store(held, i - start);
            }

            EnergyDensity.Dual(state.Law, start, held, law.LogT, dual);
            state.Law.Flux(start, law.LogT, law.LogFlux, law.Growth);
            for (int i = start, j = 0; i < end; i += T.Count, j += T.Count)
            {
                (T x, T y) = At<T>(i, s, t);
                T size = GapKernel.Length(x, y), over = steering.Margin * size - T.Load(held, j), slope = T.Load(slopes, j), inverse = 1 / T.Max(size, Lanes.Tiny);
                T atCap = T.Select(T.Load(law.LogT, j) > Lanes.LogTinyLength, T.Exp(T.Load(law.LogT, j)), 0), gradient = atCap + slope * over;
                T share = weight * T.Load(geometry.Area, i), across = T.Min(gradient * inverse, 1e300);
                T along = T.Select(over > 0, slope, across / T.Min(T.Max(T.Load(law.Growth, j), Lanes.Tiny), MostRatio));
                along = T.Min(along, T.Max(slope, MostRatio * across));

                // A step must not leap from where G* is flat to where it is steep, so the chord up to the line counts too.
                T reach = T.Load(reaches, j), cap = T.Load(caps, j);
                T chord = T.Select(cap < double.MaxValue, T.Min(slope, (reach - atCap) / T.Max(cap - T.Load(held, j), Lanes.Tiny)), 0);
                along = T.Max(along, chord);
                across = T.Max(across, T.Min(chord, reach / cap));
                (T.Load(gaps, i) + share * (T.Load(dual, j) + over * (atCap + gradient) / 2)).Store(gaps, i);
                Add(i, GapKernel.Reach<T>(geometry, i, s, t), (x * inverse, y * inverse), share * gradient, share * along, share * across);
            }
        }
    }

    private (double S, double T, double Weight)[] Rule(int start, int end) =>
        steering.IsRough ? GapKernel.Centre : model.QOut.Length > 0 ? GapKernel.Rule : GapKernel.RuleFor(flux, start, end);

    /// <summary>Finds where the straight line begins and its slope dt / ds, and starts the sums with the terms in ∇u.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Begin<T>(int start, int end, LawBatch law, Span<double> reaches, Span<double> caps, Span<double> slopes)
        where T : struct, ILanes<T>
    {
        for (int i = start; i < end; i += T.Count)
        {
            T x = T.Load(state.GradX, i), y = T.Load(state.GradY, i), area = T.Load(geometry.Area, i);
            (T meanX, T meanY) = At<T>(i, 1.0 / 3, 1.0 / 3);
            T.Log(2 * Lanes.Length(x, y) + steering.Typical).Store(law.LogT, i - start);
            (area * (T.Load(primal, i) - meanX * x - meanY * y)).Store(gaps, i);
            (0 - area * x).Store(model.QX, i);
            (0 - area * y).Store(model.QY, i);
        }

        foreach (double[] sums in (ReadOnlySpan<double[]>)[model.WXX, model.WXY, model.WYY, model.QOut, model.WOut])
        {
            (sums.Length > 0 ? sums.AsSpan(start..end) : []).Clear();
        }

        state.Law.Flux(start, law.LogT, law.LogFlux, law.Growth);
        for (int j = 0; j < end - start; j += T.Count)
        {
            T logT = T.Load(law.LogT, j), logFlux = T.Load(law.LogFlux, j), growth = T.Load(law.Growth, j);
            T.Exp(logT).Store(reaches, j);
            T.Select(growth < 1, Below * T.Exp(logFlux), double.MaxValue).Store(caps, j);
            T.Select(growth < 1, T.Exp(T.Min(logT - logFlux, 600)) / T.Max(growth, 1 / steering.Steepest), 0).Store(slopes, j);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (T X, T Y) At<T>(int i, double s, double t)
        where T : struct, ILanes<T>
    {
        ((T x, T y), T outflow) = (GapKernel.Reach<T>(geometry, i, s, t), T.Load(flux.Outflow, i));
        return (T.Load(flux.SigmaX, i) + T.Load(flux.DeltaX, i) + outflow * x, T.Load(flux.SigmaY, i) + T.Load(flux.DeltaY, i) + outflow * y);
    }

    /// <summary>Adds one point, at which τ has the direction e: q += t e, and W += along · e eᵀ + across · (1 − e eᵀ).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add<T>(int i, (T X, T Y) reach, (T X, T Y) e, T gradient, T along, T across)
        where T : struct, ILanes<T>
    {
        T extra = along - across;
        (T.Load(model.QX, i) + gradient * e.X).Store(model.QX, i);
        (T.Load(model.QY, i) + gradient * e.Y).Store(model.QY, i);
        (T.Load(model.WXX, i) + across + extra * e.X * e.X).Store(model.WXX, i);
        (T.Load(model.WXY, i) + extra * e.X * e.Y).Store(model.WXY, i);
        (T.Load(model.WYY, i) + across + extra * e.Y * e.Y).Store(model.WYY, i);
        if (model.QOut.Length > 0)
        {
            T forward = reach.X * e.X + reach.Y * e.Y;
            (T.Load(model.QOut, i) + gradient * forward).Store(model.QOut, i);
            (T.Load(model.WOut, i) + across * (reach.X * reach.X + reach.Y * reach.Y) + extra * forward * forward).Store(model.WOut, i);
        }
    }
}
