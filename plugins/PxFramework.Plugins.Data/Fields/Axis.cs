namespace PxFramework.Plugins.Data.Fields;

/// <summary>The increasing coordinates of a grid's lines, at any spacing.</summary>
internal sealed class Axis
{
    private readonly double[] lines;

    /// <summary>For each of as many equal bins as there are lines, the first line that is in it or after it.</summary>
    private readonly int[] firstLine;

    public Axis(double[] lines)
    {
        this.lines = lines;
        firstLine = new int[lines.Length + 1];
        foreach (double line in lines)
        {
            firstLine[BinOf(line) + 1]++;
        }

        for (int bin = 0; bin < lines.Length; bin++)
        {
            firstLine[bin + 1] += firstLine[bin];
        }
    }

    public int Count => lines.Length;

    public double First => lines[0];

    public double Last => lines[^1];

    public static Axis Even(double first, double last, int count) =>
        new([.. Enumerable.Range(0, count).Select(i => i == count - 1 ? last : first + (last - first) * i / (count - 1))]);

    /// <summary>The lines through these coordinates. Those that differ by rounding, as 0.3 and 3 × 0.1 do, are one.</summary>
    public static Axis Through(double[] coordinates)
    {
        double[] sorted = [.. coordinates];
        Array.Sort(sorted);
        double rounding = 1e-14 * Math.Max(-sorted[0], sorted[^1]);
        return new([.. sorted.Where((value, i) => i == 0 || value - sorted[i - 1] > rounding)]);
    }

    /// <summary>The cell that holds the coordinate or is nearest to it, and the place in that cell from 0 to 1.</summary>
    public (int Cell, double Fraction) Find(double coordinate)
    {
        double inside = Math.Clamp(coordinate, First, Last);
        int bin = BinOf(inside);
        int found = Array.BinarySearch(lines, firstLine[bin], firstLine[bin + 1] - firstLine[bin], inside);
        int cell = Math.Clamp(found >= 0 ? found : ~found - 1, 0, Count - 2);
        return (cell, (inside - lines[cell]) / (lines[cell + 1] - lines[cell]));
    }

    public int NearestLine(double coordinate)
    {
        (int cell, double fraction) = Find(coordinate);
        return fraction < 0.5 ? cell : cell + 1;
    }

    private int BinOf(double coordinate) => Math.Clamp((int)((coordinate - First) / (Last - First) * Count), 0, Count - 1);
}
