using PxFramework;

namespace SamplePlugin;

/// <summary>An order of the unknowns from left to right, which keeps rows short, and where each row then starts.</summary>
internal sealed class Envelope
{
    public Envelope(LinearSystem system)
    {
        Order = [.. Enumerable.Range(0, system.Size).OrderBy(i => system.X[i]).ThenBy(i => system.Y[i])];
        Place = [.. Enumerable.Range(0, system.Size).OrderBy(place => Order[place])];
        int[] Neighbours(int i) => system.Columns[system.RowStarts[i]..system.RowStarts[i + 1]].ToArray();
        First = [.. Order.Select(i => Neighbours(i).Min(j => Place[j]))];
    }

    /// <summary>The unknown at each place.</summary>
    public int[] Order { get; }

    /// <summary>The place of each unknown.</summary>
    public int[] Place { get; }

    /// <summary>The first column of each row, both by place.</summary>
    public int[] First { get; }
}
