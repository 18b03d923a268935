namespace PxFramework.Plugins.Meshers.Files;

/// <summary>Identifies a cell by its three lowest nodes and its highest, whatever their order in the file.</summary>
internal readonly record struct CellKey(int First, int Second, int Third, int Last)
{
    public static CellKey Of(IEnumerable<int> nodes)
    {
        int[] sorted = [.. nodes];
        Array.Sort(sorted);
        int last = sorted.Length - 1;
        return new(sorted[0], sorted[Math.Min(1, last)], sorted[Math.Min(2, last)], sorted[last]);
    }
}
