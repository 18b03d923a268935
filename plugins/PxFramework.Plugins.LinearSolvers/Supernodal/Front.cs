using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace PxFramework.Plugins.LinearSolvers.Supernodal;

/// <summary>
/// A supernode: <see cref="Width"/> consecutive columns of L that are dense down to their last row, and then share
/// <see cref="Height"/> border rows. Rows are kept in strips of eight, the pivot rows and the border rows each padded with
/// zeros. Within a strip, column c is the eight doubles at 8 c, so every kernel reads whole vectors in sequence.
/// </summary>
internal unsafe struct Front
{
    public const int Strip = 8;

    public int FirstColumn;
    public int Width;
    public int Height;

    /// <summary>The children are the front just before this one, and <see cref="FirstChild"/>; −1 for a leaf.</summary>
    public int FirstChild;
    public int Descendants;
    public int Parent;

    /// <summary>Where its border rows start in <see cref="Symbolic.RowsInParent"/>.</summary>
    public int FirstRow;

    /// <summary>Where its entries of A start and end in <see cref="Symbolic.Entries"/>.</summary>
    public int FirstEntry, EndEntry;

    /// <summary>Its columns of L. Each diagonal 8 × 8 block holds its inverse.</summary>
    public double* Panel;

    /// <summary>The lower triangle of what it adds to its border rows, until its parent has taken it.</summary>
    public double* Update;

    /// <summary>One value for each of its rows: a right-hand side in a solve, and the row sums in a factorisation.</summary>
    public double* Work;

    /// <summary>The weight of each of its rows in a row sum: 1, or 1 / D if the matrix is scaled.</summary>
    public double* Weights;

    public readonly int PivotStrips => (Width + Strip - 1) / Strip;

    public readonly int BorderStrips => (Height + Strip - 1) / Strip;

    public readonly int Strips => PivotStrips + BorderStrips;

    public readonly long PanelSize => StripStart(Strips);

    public readonly long UpdateSize => TriangleStart(BorderStrips);

    /// <summary>Asks for the start of its memory. Going down the tree runs against the order that the processor foresees.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Prefetch()
    {
        const int Line = 8, Most = 1024;
        for (long i = 0, count = Math.Min(PanelSize, Most); Sse.IsSupported && i < count; i += Line)
        {
            Sse.Prefetch1(Panel + i);
        }

        for (int s = 0, strips = Math.Min(Strips, Line); Sse.IsSupported && s < strips; s++)
        {
            Sse.Prefetch1(Work + Strip * s);
        }
    }

    /// <summary>The columns in a block of eight; the last may have fewer.</summary>
    public readonly int ColumnsIn(int block) => Math.Min(Strip, Width - Strip * block);

    /// <summary>Where a strip starts in a lower triangle, in which strip s has 8 (s + 1) columns.</summary>
    public static long TriangleStart(int strip) => (long)strip * (strip + 1) * (Strip * Strip / 2);

    /// <summary>Where a strip starts in the panel. The last pivot strip and all border strips have <see cref="Width"/> columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly long StripStart(int strip)
    {
        int narrow = Math.Min(strip, Width / Strip);
        return TriangleStart(narrow) + (long)(strip - narrow) * Width * Strip;
    }
}
