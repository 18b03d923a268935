using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PxFramework.Plugins.LinearSolvers.Supernodal;

/// <summary>The rows of every front, and where each entry of A and each row of a child goes in it. None of this depends on the values.</summary>
internal sealed class Symbolic
{
    private readonly LinearSystem system;
    private readonly int[] placeOf;

    /// <summary>The row of each place in the front that is being laid out.</summary>
    private readonly int[] rowOf;
    private readonly int[] lastSeenIn;

    /// <summary>A front's border rows as places in the order, until its parent is known; then as rows of the parent.</summary>
    private readonly List<int> rows;
    private int entryCount;

    public Symbolic(LinearSystem system, NestedDissection dissection)
    {
        this.system = system;
        Order = dissection.Order;
        rows = new List<int>(3 * system.Size);
        placeOf = new int[Order.Length];
        rowOf = new int[Order.Length];
        lastSeenIn = new int[Order.Length];
        Fronts = new Front[dissection.Fronts.Count];
        Entries = new (int, int)[(system.Columns.Length + Order.Length) / 2];
        for (int place = 0; place < Order.Length; place++)
        {
            placeOf[Order[place]] = place;
        }

        for (int index = 0, column = 0; index < Fronts.Length; column += Fronts[index++].Width)
        {
            (int width, int descendants) = dissection.Fronts[index];
            int firstChild = descendants == 0 ? -1 : index - 2 - Fronts[index - 1].Descendants;
            Fronts[index] = new Front { FirstColumn = column, Width = width, Descendants = descendants, FirstChild = firstChild, Parent = -1 };
            FindBorder(index);
            LayOut(index);
        }

        RowsInParent = [.. rows];
    }

    public int[] Order { get; }

    /// <summary>Children come before their parent.</summary>
    public Front[] Fronts { get; }

    /// <summary>For each border row of each front, its row in the parent, padding included.</summary>
    public int[] RowsInParent { get; }

    /// <summary>Each entry of A's lower triangle: where it is among the values, and in its front's panel.</summary>
    public (int Source, int Target)[] Entries { get; }

    /// <summary>The border is all that comes later and touches the front's own columns or its children's borders.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindBorder(int index)
    {
        ref Front front = ref Fronts[index];
        (front.FirstRow, int end) = (rows.Count, front.FirstColumn + front.Width);
        foreach (int unknown in Order.AsSpan(front.FirstColumn, front.Width))
        {
            foreach (int neighbour in system.Columns[system.RowStarts[unknown]..system.RowStarts[unknown + 1]])
            {
                AddRow(placeOf[neighbour], end, index);
            }
        }

        foreach (int child in front.FirstChild < 0 ? [] : (ReadOnlySpan<int>)[front.FirstChild, index - 1])
        {
            for (int i = 0; i < Fronts[child].Height; i++)
            {
                AddRow(rows[Fronts[child].FirstRow + i], end, index);
            }
        }

        front.Height = rows.Count - front.FirstRow;
        CollectionsMarshal.AsSpan(rows)[front.FirstRow..].Sort();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddRow(int place, int end, int index)
    {
        if (place >= end && lastSeenIn[place] != index + 1)
        {
            lastSeenIn[place] = index + 1;
            rows.Add(place);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LayOut(int index)
    {
        ref Front front = ref Fronts[index];
        Span<int> all = CollectionsMarshal.AsSpan(rows);
        for (int i = 0; i < front.Width + front.Height; i++)
        {
            rowOf[i < front.Width ? front.FirstColumn + i : all[front.FirstRow + i - front.Width]] = i < front.Width
                ? i
                : Front.Strip * front.PivotStrips + i - front.Width;
        }

        foreach (int child in front.FirstChild < 0 ? [] : (ReadOnlySpan<int>)[front.FirstChild, index - 1])
        {
            Fronts[child].Parent = index;
            foreach (ref int row in all.Slice(Fronts[child].FirstRow, Fronts[child].Height))
            {
                row = rowOf[row];
            }
        }

        front.FirstEntry = entryCount;
        for (int column = 0; column < front.Width; column++)
        {
            int unknown = Order[front.FirstColumn + column];
            for (int k = system.RowStarts[unknown]; k < system.RowStarts[unknown + 1]; k++)
            {
                if (placeOf[system.Columns[k]] is var place && place >= front.FirstColumn + column)
                {
                    Entries[entryCount++] =
                        (k, checked((int)(front.StripStart(rowOf[place] / Front.Strip) + Front.Strip * column + rowOf[place] % Front.Strip)));
                }
            }
        }

        front.EndEntry = entryCount;
    }
}
