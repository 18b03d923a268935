using System.Runtime.CompilerServices;
using PxFramework.Discretization;

namespace PxFramework.Certification.Flux;

/// <summary>A source at a point of a triangle. s and t are its weights on corners 1 and 2.</summary>
internal sealed record Spring(double S, double T, bool IsReaction)
{
    public double Strength { get; set; }
}

/// <summary>
/// Point sources, and the reactions of values at points. The smooth part of τ takes each as spread over its triangle, and
/// <see cref="SpringGap"/> adds the singular rest. Any strength of a reaction gives a valid bound, as a Lagrange
/// multiplier does.
/// </summary>
internal sealed class PointFluxes(int[] corners, bool[] isFixed, Func<int, bool> holdsPoints)
{
    /// <summary>A weight below this is rounding: the point is on an edge, or at a vertex.</summary>
    private const double Rounding = 1e-12;

    public Dictionary<int, List<Spring>> ByTriangle { get; } = [];

    public IEnumerable<int> PinnedTriangles =>
        ByTriangle.Where(entry => entry.Value.Exists(spring => spring.IsReaction)).Select(entry => entry.Key);

    /// <summary>Returns false if the energy has no lower bound for it.</summary>
    public bool TryAdd(PlacedPoint point, double strength, SideConditions sides, double[] loads)
    {
        int first = 3 * point.Triangle;
        double[] weights = [1 - point.S - point.T, point.S, point.T];
        int[] held = [.. Enumerable.Range(first, 3).Where(corner => weights[corner - first] > Rounding)];
        bool isOnFixedEdge = held is [var one, var other] && sides.IsFixed(Sides.Next(one) == other ? one : other);
        if (strength == 0 || isOnFixedEdge)
        {
            return true;
        }

        if (held is [var only] && isFixed[corners[only]])
        {
            return holdsPoints(point.Triangle)
                || sides.Fixed.Exists(side => corners[side] == corners[only] || corners[Sides.Next(side)] == corners[only]);
        }

        if (held is [var vertex])
        {
            int[] around = [.. Enumerable.Range(0, corners.Length).Where(corner => corners[corner] == corners[vertex])];
            Spread(around, strength, isReaction: false, loads);
            return around.All(corner => holdsPoints(corner / 3));
        }

        Add(point.Triangle, new Spring(point.S, point.T, IsReaction: false) { Strength = strength });
        for (int k = 0; k < 3; k++)
        {
            loads[first + k] -= weights[k] * strength;
        }

        return holdsPoints(point.Triangle);
    }

    /// <summary>
    /// Takes what a fan does not balance as a reaction, if its vertex is fixed and the material can feel that.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryPin(ReadOnlySpan<int> fan, double reaction, double[] loads, TrialFlux flux) =>
        isFixed[corners[fan[0]]] && Pin(fan.ToArray(), reaction, loads, flux);

    /// <summary>Lets a triangle's reaction take up its slack.</summary>
    public void AdjustPin(int triangle, double slack) =>
        ByTriangle[triangle].Find(spring => spring.IsReaction)!.Strength -= slack;

    private bool Pin(int[] fan, double reaction, double[] loads, TrialFlux flux)
    {
        if (!fan.All(corner => holdsPoints(corner / 3)))
        {
            return false;
        }

        Spread(fan, reaction, isReaction: true, loads);
        Array.ForEach(fan, corner => flux.Outflow[corner / 3] -= reaction / fan.Length);
        return true;
    }

    private void Spread(int[] around, double strength, bool isReaction, double[] loads)
    {
        foreach (int corner in around)
        {
            Add(corner / 3,
                new Spring(corner % 3 == 1 ? 1 : 0, corner % 3 == 2 ? 1 : 0,
                    isReaction)
                { Strength = strength / around.Length });
            loads[corner] -= strength / around.Length;
        }
    }

    private void Add(int triangle, Spring spring) =>
        (ByTriangle.TryGetValue(triangle, out List<Spring>? springs) ? springs : ByTriangle[triangle] = []).Add(spring);
}
