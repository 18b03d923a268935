using System.Runtime.CompilerServices;

namespace PxFramework.Discretization;

/// <summary>Union and find. The root of a set is its least member.</summary>
internal readonly struct DisjointSets(int count)
{
    private readonly int[] parent = [.. Enumerable.Range(0, count)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Root(int member)
    {
        while (parent[member] != member)
        {
            member = parent[member] = parent[parent[member]];
        }

        return member;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Join(int first, int second)
    {
        first = Root(first);
        second = Root(second);
        parent[Math.Max(first, second)] = Math.Min(first, second);
    }

    /// <summary>Numbers the sets from 0, and returns each member's. The sets cannot be used after that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] Number(out int sets)
    {
        // A parent comes before its children, so it has its number by the time that they ask.
        sets = 0;
        for (int member = 0; member < parent.Length; member++)
        {
            parent[member] = parent[member] == member ? sets++ : parent[parent[member]];
        }

        return parent;
    }
}
