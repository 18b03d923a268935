using System.Runtime.CompilerServices;
using PxFramework.Discretization;

namespace PxFramework.Certification.Flux;

/// <summary>
/// Leads every triangle's slack along a spanning forest to an outlet: a Dirichlet edge, a mass, or a value at a point.
/// That makes
/// the balance exact whatever the linear solver's error. Prim's method keeps the paths in the stiffest material.
/// </summary>
internal sealed class Drainage(Geometry geometry, SideConditions sides, GapModel model, double[] masses, PointFluxes points)
{
    /// <summary>
    /// Resistances within a factor of 2 to this power count as equal, so that paths are short and no heap is needed.
    /// </summary>
    private const int LevelBits = 4, Levels = (2048 >> LevelBits) + 1;

    /// <summary>In place of a side: the triangle drains into its own reaction, into a point, or nowhere.</summary>
    private const int Unreached = -1, IntoMass = -2, IntoPoint = -3, Nowhere = -4;

    /// <summary>An imbalance below this share of the flow within a part is rounding.</summary>
    private const double Rounding = 1e-11;

    private readonly Queue<(int Triangle, int Outlet)>?[] queues = new Queue<(int, int)>?[Levels];
    private readonly int[] outlets = [.. Enumerable.Repeat(Unreached, geometry.Count)];
    private readonly List<int> order = new(geometry.Count);
    private int lowest = Levels;

    /// <summary>
    /// Returns a triangle of a part that has no outlet and a load that does not balance, if there is one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int? Run(TrialFlux flux, bool massesComeFirst = false)
    {
        OfferOutlets(massesComeFirst);
        Grow();
        for (int t = 0; (t = Array.IndexOf(outlets, Unreached, t)) >= 0; Grow())
        {
            Offer(t, Nowhere, 0);
        }

        int? stuck = null;
        double flow = 0;
        for (int i = order.Count - 1; i >= 0; i--)
        {
            int t = order[i];
            int outlet = outlets[t];
            double slack = flux.Slack[t];
            flow += Math.Abs(flux.SigmaThrough(3 * t)) + Math.Abs(flux.SigmaThrough(3 * t + 1)) + Math.Abs(flux.Outflow[t]);
            if (outlet >= 0)
            {
                Pass(flux, outlet, slack);
            }
            else if (outlet == IntoPoint)
            {
                points.AdjustPin(t, slack);
            }
            else if (outlet == Nowhere)
            {
                stuck = Math.Abs(slack) <= Rounding * flow ? stuck : t;
                flow = 0;
            }

            flux.Outflow[t] += outlet is IntoMass or IntoPoint ? slack : 0;
            flux.Slack[t] = outlet == IntoMass ? slack : 0;
        }

        return stuck;
    }

    private static int Level(double resistance) =>
        (int)(BitConverter.DoubleToUInt64Bits(resistance) << 1 >> (53 + LevelBits));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Pass(TrialFlux flux, int side, double slack)
    {
        flux.Send(side, -slack);
        if (sides.TermOn(side) is { Mass: > 0 } edge)
        {
            edge.Slack -= slack;
        }
        else if (sides.Across(side) is >= 0 and var twin)
        {
            flux.Send(twin, slack);
        }
    }

    private void OfferOutlets(bool massesComeFirst)
    {
        for (int t = 0; t < masses.Length; t++)
        {
            if (masses[t] > 0)
            {
                Offer(t, IntoMass, massesComeFirst ? 0 : Level(1 / masses[t]));
            }
        }

        sides.Fixed.ForEach(side => Offer(side / 3, side, 0));
        foreach ((int side, _, EdgeTerm term) in sides.Natural.Where(entry => entry.Term.Mass > 0))
        {
            Offer(side / 3, side, Level(1 / term.Mass));
        }

        foreach (int t in points.PinnedTriangles)
        {
            Offer(t, IntoPoint, 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Offer(int t, int outlet, int level)
    {
        (queues[level] ??= new()).Enqueue((t, outlet));
        lowest = Math.Min(lowest, level);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Grow()
    {
        while (lowest < Levels)
        {
            if (queues[lowest] is not { } queue || !queue.TryDequeue(out var next))
            {
                lowest++;
            }
            else if (outlets[next.Triangle] == Unreached)
            {
                Reach(next.Triangle, next.Outlet);
            }
        }
    }

    /// <summary>A neighbour's slack would have to pass through this triangle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reach(int t, int outlet)
    {
        outlets[t] = outlet;
        order.Add(t);
        int level = Level(model.Resistance(t, geometry.Area[t]));
        for (int side = 3 * t; side < 3 * t + 3; side++)
        {
            if (sides.Across(side) is >= 0 and var twin && outlets[twin / 3] == Unreached)
            {
                Offer(twin / 3, twin, level);
            }
        }
    }
}
