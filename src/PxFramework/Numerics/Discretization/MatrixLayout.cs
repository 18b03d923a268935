using System.Collections;
using System.Runtime.CompilerServices;

namespace PxFramework.Discretization;

/// <summary>
/// All of the matrix of step 1 but its values. It depends only on which vertices are fixed, and where there is a mass.
/// </summary>
internal sealed class MatrixLayout
{
    private readonly bool[] isFixed;
    private readonly BitArray reacts;
    private readonly (int, int)[] robinEdges;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public MatrixLayout(DiscreteProblem problem, bool hasDirection)
    {
        isFixed = problem.Boundary.IsFixed;
        reacts = WhereItReacts(problem);
        robinEdges = RobinEdgesOf(problem);
        Pattern = new SparsityPattern(problem, hasDirection);
        int[] corners = problem.Geometry.Corners, vertexOf = Pattern.VertexOf;
        Slots = GC.AllocateUninitializedArray<int>(corners.Length);
        for (int i = 0; i < corners.Length; i++)
        {
            Slots[i] = SlotOf(corners[i], corners[Mesh.NextCorner(i)]);
        }

        double[] x = new double[vertexOf.Length], y = new double[vertexOf.Length];
        for (int i = 0; i < vertexOf.Length; i++)
        {
            x[i] = problem.Mesh.XArray[vertexOf[i]];
            y[i] = problem.Mesh.YArray[vertexOf[i]];
        }

        Shape = new SystemShape(Pattern.RowStarts, Pattern.Columns, x, y);
    }

    public SparsityPattern Pattern { get; }

    public SystemShape Shape { get; }

    /// <summary>For each side of each triangle, where its coupling goes: see <see cref="SlotOf"/>.</summary>
    public int[] Slots { get; }

    /// <summary>Takes a problem on the same mesh.</summary>
    public bool Fits(DiscreteProblem problem) =>
        isFixed.AsSpan().SequenceEqual(problem.Boundary.IsFixed)
        && robinEdges.AsSpan().SequenceEqual(RobinEdgesOf(problem))
        && WhereItReacts(problem) is var other && other.Length == reacts.Length && !other.Xor(reacts).HasAnySet();

    /// <summary>The position of the entry above the diagonal; −2 − row where only one end is free; and else −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SlotOf(int from, int to)
    {
        int first = Pattern.UnknownOf[from], second = Pattern.UnknownOf[to];
        return (first | second) >= 0 ? Pattern.FindAbove(from, to) : -2 - Math.Max(first, second);
    }

    private static BitArray WhereItReacts(DiscreteProblem problem) =>
        problem.Mass.Reaction is { } reaction ? new(Array.ConvertAll(reaction, c => c > 0)) : new(0);

    private static (int, int)[] RobinEdgesOf(DiscreteProblem problem) =>
        problem.Mass.RobinEdges.Length == 0 ? [] : Array.ConvertAll(problem.Mass.RobinEdges, edge => (edge.From, edge.To));
}
