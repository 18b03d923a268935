using SkiaSharp;

namespace PxFramework.Plugins.Pictures.Tracing;

/// <summary>
/// Directed pieces of line, to be joined end to start. An end is a vertex or a point on an edge, and has a key,
/// so that the joining does not depend on rounding.
/// </summary>
internal sealed class Segments
{
    private readonly List<(long From, long To, SKPoint Start, SKPoint End)> all = [];

    public void Add((long Key, SKPoint At) from, (long Key, SKPoint At) to) => all.Add((from.Key, to.Key, from.At, to.At));

    /// <summary>The lines. Where the segments bound an area, each line ends where it starts.</summary>
    public List<SKPoint[]> Join()
    {
        // For each key, a linked list of the unused segments that start there.
        var first = new Dictionary<long, int>(all.Count);
        int[] next = new int[all.Count];
        for (int i = 0; i < all.Count; i++)
        {
            next[i] = first.GetValueOrDefault(all[i].From, -1);
            first[all[i].From] = i;
        }

        HashSet<long> ends = [.. all.Select(segment => segment.To)];
        var lines = new List<SKPoint[]>();
        foreach (long start in all.Select(segment => segment.From).OrderBy(ends.Contains))
        {
            while (first[start] >= 0)
            {
                List<SKPoint> line = [all[first[start]].Start];
                for (long key = start; first.GetValueOrDefault(key, -1) is >= 0 and var i; key = all[i].To)
                {
                    first[key] = next[i];
                    line.Add(all[i].End);
                }

                lines.Add([.. line]);
            }
        }

        return lines;
    }
}
