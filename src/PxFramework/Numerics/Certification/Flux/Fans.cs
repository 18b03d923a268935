using System.Runtime.CompilerServices;
using PxFramework.Discretization;

namespace PxFramework.Certification.Flux;

/// <summary>
/// The corners around each vertex, counter-clockwise. The outline and Dirichlet edges cut a ring into fans. A fan
/// begins at its
/// first corner's own side, and ends at the side before its last corner.
/// </summary>
internal sealed class Fans
{
    private readonly int[] corners;
    private readonly List<int> starts;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Fans(SideConditions sides)
    {
        int count = sides.Twins.Length;
        corners = GC.AllocateUninitializedArray<int>(count);
        starts = new List<int>(count / 5) { 0 };
        var isTaken = new bool[count];
        for (int corner = 0, next = 0; corner < count; corner++)
        {
            if (isTaken[corner])
            {
                continue;
            }

            int first = corner;
            while (sides.Across(first) is >= 0 and var twin && (first = Sides.Next(twin)) != corner)
            {
            }

            for (int k = first; k >= 0 && !isTaken[k]; k = sides.Across(Sides.Previous(k)))
            {
                isTaken[k] = true;
                corners[next++] = k;
            }

            Largest = Math.Max(Largest, next - starts[^1]);
            starts.Add(next);
        }
    }

    public int Count => starts.Count - 1;

    /// <summary>The most corners in one fan.</summary>
    public int Largest { get; }

    public ReadOnlySpan<int> this[int fan] => corners.AsSpan(starts[fan]..starts[fan + 1]);

    /// <summary>Whether a flux can circle the vertex: the fan is a ring, or has a Dirichlet edge at each end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool CanCircle(ReadOnlySpan<int> fan, SideConditions sides) =>
        sides.Across(fan[0]) >= 0 || (sides.IsFixed(fan[0]) && sides.IsFixed(Sides.Previous(fan[^1])));
}
