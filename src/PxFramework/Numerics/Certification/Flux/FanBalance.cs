using System.Runtime.CompilerServices;
using PxFramework.Discretization;

namespace PxFramework.Certification.Flux;

/// <summary>
/// Makes the normal parts of σ continuous, and its divergence c u − f, one vertex at a time (Ladevèze and Leguillon;
/// Braess and
/// Schöberl). That can be done because σ balances the load at each vertex. What an inexact solve leaves over becomes slack.
/// </summary>
/// <param name="geometry">The triangles.</param>
/// <param name="sides">The conditions.</param>
/// <param name="model">The cost of a change.</param>
/// <param name="loads">See <see cref="CornerLoads"/>.</param>
/// <param name="flux">σ on entry, with the loads as its outflow, and τ on return.</param>
internal sealed class FanBalance(Geometry geometry, SideConditions sides, GapModel model, double[] loads, TrialFlux flux)
{
    /// <summary>Beyond half of σ's own flux: what each corner of the fan in hand sends out through its own side.</summary>
    private double[] sent = [];

    /// <param name="fans">All fans.</param>
    /// <param name="pins">Takes the reaction where a value at a point holds the vertex.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(Fans fans, PointFluxes pins)
    {
        sent = new double[fans.Largest];
        for (int index = 0; index < fans.Count; index++)
        {
            ReadOnlySpan<int> fan = fans[index];
            int last = Sides.Previous(fan[^1]);
            double excess = Walk(fan), circling = 0;
            if (sides.IsFixed(fan[0]))
            {
                circling = sides.IsFixed(last) ? 0 : excess;
            }
            else if (!sides.IsFixed(last) && excess != 0)
            {
                Absorb(fan, excess, pins);
            }

            Apply(fan, Fans.CanCircle(fan, sides) ? Cheapest(fan) : circling);
        }
    }

    /// <summary>Goes round the fan, and returns by how much the last side then sends out more than it should.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Walk(ReadOnlySpan<int> fan)
    {
        int vertex = geometry.Corners[fan[0]];
        double own = sides.Twins[fan[0]] < 0 ? Wanted(fan[0], -1, vertex) : 0, first = own;
        for (int i = 0; i < fan.Length; i++)
        {
            int side = Sides.Previous(fan[i]);
            sent[i] = own;
            own = Wanted(side, sides.Across(side), vertex) - (loads[fan[i]] - own);
        }

        return (sides.Across(fan[0]) >= 0 ? first : 0) - own;
    }

    /// <summary>What an edge's one or two sides must send out together, beyond σ, for one of its ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Wanted(int side, int twin, int vertex) =>
        (sides.TermOn(side)?.At(vertex) ?? 0) - (flux.SigmaThrough(side) + (twin < 0 ? 0 : flux.SigmaThrough(twin))) / 2;

    /// <summary>Takes an excess off the loads of the fan, so that it closes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Absorb(ReadOnlySpan<int> fan, double excess, PointFluxes pins)
    {
        if (pins.TryPin(fan, excess, loads, flux))
        {
            Walk(fan);
            return;
        }

        int best = 0;
        for (int i = 1; i < fan.Length; i++)
        {
            best = Resistance(fan[i] / 3) < Resistance(fan[best] / 3) ? i : best;
        }

        loads[fan[best]] -= excess;
        flux.Slack[fan[best] / 3] -= excess;
        for (int i = best + 1; i < fan.Length; i++)
        {
            sent[i] += excess;
        }
    }

    private double Resistance(int t) => model.Resistance(t, geometry.Area[t]);

    /// <summary>The circling flux with which the fan's change costs least.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Cheapest(ReadOnlySpan<int> fan)
    {
        double slope = 0, curvature = 0;
        for (int i = 0; i < fan.Length; i++)
        {
            (double x, double y) = Change(fan[i], sent[i]);
            (double curlX, double curlY) = flux.Curl(fan[i]);
            (double pullX, double pullY) = model.Times(fan[i] / 3, curlX, curlY);
            slope += pullX * x + pullY * y;
            curvature += pullX * curlX + pullY * curlY;
        }

        return slope / curvature is var step && double.IsFinite(step) ? -step : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Apply(ReadOnlySpan<int> fan, double circling)
    {
        for (int i = 0; i < fan.Length; i++)
        {
            (double x, double y) = Change(fan[i], sent[i] + circling);
            flux.DeltaX[fan[i] / 3] += x;
            flux.DeltaY[fan[i] / 3] += y;
        }
    }

    /// <summary>
    /// The δ of a corner that sends this much through its own side, and the rest of its load through the one before.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double X, double Y) Change(int corner, double own)
    {
        (double curlX, double curlY) = flux.Curl(corner);
        (double armX, double armY) = flux.Arm(Sides.Previous(corner));
        return (own * curlX + loads[corner] * armX, own * curlY + loads[corner] * armY);
    }
}
