using System.Numerics;
using System.Runtime.CompilerServices;

namespace PxFramework.Plugins.LinearSolvers.Supernodal;

/// <summary>
/// Orders the unknowns by cutting the mesh with straight lines, again and again. Each separator comes after the two parts
/// that it keeps apart, and becomes one front. The geometry only chooses the cuts: separators are found in the graph.
/// </summary>
internal sealed class NestedDissection
{
    /// <summary>A part this small is one dense front.</summary>
    private const int LeafSize = 20;

    private const int ParallelSize = 50_000;

    private readonly LinearSystem system;
    private readonly Site[] sites;
    private readonly bool[] isSeparator;

    public NestedDissection(LinearSystem system)
    {
        this.system = system;
        sites = GC.AllocateUninitializedArray<Site>(system.Size);
        isSeparator = new bool[system.Size];
        for (int i = 0; i < sites.Length; i++)
        {
            sites[i].Unknown = i;
        }

        Dissect(0, sites.Length, Relocate(0, sites.Length), Fronts);
        Order = Array.ConvertAll(sites, site => site.Unknown);
    }

    /// <summary>The unknown that is eliminated in each place.</summary>
    public int[] Order { get; }

    /// <summary>Each front's number of columns and of descendants, children first. A front has two children or none.</summary>
    public List<(int Width, int Descendants)> Fronts { get; } = [];

    private void Dissect(int start, int end, Frame frame, List<(int, int)> fronts)
    {
        Span<Site> part = sites.AsSpan(start..end);
        Cut? cut = part.Length > LeafSize ? Cut.Best(part) : null;
        if (cut is null && part.Length > 4 * LeafSize)
        {
            // Deep in a strongly graded mesh, single precision no longer tells the sites apart.
            frame = Relocate(start, end);
            cut = Cut.Best(part);
        }

        if (cut is not { } line)
        {
            fronts.Add((part.Length, 0));
            return;
        }

        int before = fronts.Count;
        (int near, int separator) = Partition(part, line, frame);
        if (part.Length < ParallelSize)
        {
            Dissect(start, start + near, frame, fronts);
            Dissect(start + near, end - separator, frame, fronts);
        }
        else
        {
            DissectBoth([start, start + near, end - separator], frame, fronts);
        }

        fronts.Add((separator, fronts.Count - before));
    }

    private void DissectBoth(int[] bounds, Frame frame, List<(int, int)> fronts)
    {
        system.Run.Cancellation.ThrowIfCancellationRequested();
        List<(int, int)>[] halves = [fronts, []];
        system.Run.For(2, half => Dissect(bounds[half], bounds[half + 1], frame, halves[half]));
        fronts.AddRange(halves[1]);
    }

    /// <summary>Rearranges a part as its near side, its far side, and the separator: near sites with a neighbour on the far side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Near, int Separator) Partition(Span<Site> part, Cut cut, Frame frame)
    {
        int near = 0, end = part.Length;
        for (int i = 0; i < end;)
        {
            if (Along(ref part[i].Key, cut) >= cut.Level)
            {
                i++;
            }
            else if (Along(ref part[i].Reach, cut) >= cut.Level && Crosses(part[i].Unknown, cut, frame))
            {
                isSeparator[part[i].Unknown] = true;
                end--;
                (part[i], part[end]) = (part[end], part[i]);
            }
            else
            {
                (part[i], part[near]) = (part[near], part[i]);
                near = near + 1;
                i = i + 1;
            }
        }

        return (near, part.Length - end);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Along(ref Vector4 key, Cut cut) => Unsafe.Add(ref key.X, cut.Direction);

    /// <summary>A neighbour is in this part, unless it is in an earlier separator.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Crosses(int unknown, Cut cut, Frame frame)
    {
        foreach (int neighbour in system.Columns[system.RowStarts[unknown]..system.RowStarts[unknown + 1]])
        {
            Vector4 key = frame.KeyOf(system, neighbour);
            if (!isSeparator[neighbour] && Along(ref key, cut) >= cut.Level)
            {
                return true;
            }
        }

        return false;
    }

    private Frame Relocate(int start, int end)
    {
        var frame = new Frame(system, sites.AsSpan(start..end));
        frame.Locate(system, sites.AsSpan(start..end));
        return frame;
    }
}
