namespace PxFramework.Plugins.Pictures;

/// <summary>Which runs of a study are shown side by side, and in how many columns.</summary>
internal static class PanelGrid
{
    public const int MostPanels = 100;

    private const int LongestRow = 15;

    /// <summary>Of too many, evenly spaced ones, with the first and the last.</summary>
    public static Panel[] Choose(Panel[] panels) => panels.Length <= MostPanels
        ? panels
        : [.. Enumerable.Range(0, MostPanels).Select(i => panels[(int)((long)i * (panels.Length - 1) / (MostPanels - 1))])];

    public static int ColumnsFor(IReadOnlyList<Panel> panels)
    {
        // In a grid of runs the labels read "a = 1, b = 2", and each value of the first key gets a row.
        int[] rows = [.. panels.CountBy(panel => panel.Label.Split(", ")[0]).Select(row => row.Value)];
        if (rows.Length is > 1 and <= LongestRow && rows[0] is > 1 and <= LongestRow && rows.All(length => length == rows[0]))
        {
            return rows[0];
        }

        return panels.Count <= 3 ? panels.Count : (int)Math.Ceiling(Math.Sqrt(panels.Count));
    }
}
