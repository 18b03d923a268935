using PxFramework.Plugins.Meshers.Files;
using PxFramework.Tables;

namespace PxFramework.Plugins.Meshers.Tables;

/// <summary>The tables that say where u is given. With a Dirichlet list, the rest of the outline has zero flux.</summary>
internal sealed class TableBoundaries(MeshDraft draft, Func<Table, int, int[]> nodesOf)
{
    public void Add(TableSet tables, Table? triangles)
    {
        (Table? dirichlet, Table? neumann) = (tables.Find(TableSet.Dirichlet), tables.Find(TableSet.Neumann));
        if (tables.Find(TableSet.SideFlags) is { } flags && triangles is not null)
        {
            AddFlags(flags, triangles, setsConditions: dirichlet is null);
        }

        if (dirichlet is null && neumann is null)
        {
            return;
        }

        (int From, int To)[] outline = [.. draft.Outline().Select(Sorted)];
        (int, int)[] free = neumann is null ? [] : Edges(neumann, outline), held = dirichlet is null
            ? [] : [.. Edges(dirichlet, outline).Except(free.Where(edge => edge.Item1 != edge.Item2))];
        (int, int)[] rest = dirichlet is null ? [] : [.. outline.Except(held).Except(free)];
        WarnOfLoneVertices(held);
        Fill(draft.AddCurve("dirichlet", BoundaryDefault.Dirichlet), held);
        Fill(draft.AddCurve("neumann", BoundaryDefault.ZeroFlux), neumann is null ? rest : free);
        Fill(draft.AddCurve("rest", BoundaryDefault.ZeroFlux), neumann is null ? [] : rest);
    }

    private static (int, int) Sorted((int From, int To) edge) => (Math.Min(edge.From, edge.To), Math.Max(edge.From, edge.To));

    private static void Fill(DraftGroup group, (int From, int To)[] edges) =>
        Array.ForEach(edges, edge => group.Members.AddRange(edge.From, edge.To));

    /// <summary>
    /// A vertex on its own may be meant, but more often comes from counting differently in two tables, or from a header of
    /// numbers.
    /// </summary>
    private void WarnOfLoneVertices((int From, int To)[] held)
    {
        HashSet<int> onEdges = [.. held.Where(edge => edge.From != edge.To).SelectMany(edge => new[] { edge.From, edge.To })];
        if (Array.FindAll(held, edge => !onEdges.Contains(edge.From)) is [var (first, _), ..] lone)
        {
            draft.Warn(FormattableString.Invariant(
                $"fixes u at vertices that are on no Dirichlet edge of the outline: {lone.Length}, the first at {draft.Nodes.Describe(first)}. If that is not meant, check how the table counts, and its first row"));
        }
    }

    /// <summary>Rows of two are edges. A list of vertices stands for them and for the edges of the outline between them.</summary>
    private (int, int)[] Edges(Table table, (int From, int To)[] outline)
    {
        table = table.Width > 1 && ((table.NamesRowNumbers && table.Header[0] != "i") || table is { Width: 3, Height: > 1, CountsRows: true })
            ? table.WithoutFirstColumn()
            : table;
        table = table is { Height: 2, Width: > 2 } ? table.Transposed() : table;
        if (table.FindColumn("value", "u", "g", "flux") >= 0)
        {
            throw table.Error(0, "this table lists only vertices or edges; give the values under \"problem\"");
        }

        if (table is { Width: 2, Height: > 1 })
        {
            return [.. Enumerable.Range(0, table.Height).Select(row => nodesOf(table, row)).Select(ends => Sorted((ends[0], ends[1])))];
        }

        if (table is { Width: > 1, Height: > 1 })
        {
            throw table.Error(0, "give one vertex in each row, or the two ends of an edge");
        }

        // A flag for each vertex, as from a logical array, cannot be a list: a list has no repeats.
        bool isMask = table.Values.Count == draft.Nodes.Count && table.Values.All(value => value is 0 or 1);
        HashSet<int> nodes = isMask
            ? [.. Enumerable.Range(0, table.Values.Count).Where(node => table.Values[node] == 1)]
            : [.. Enumerable.Range(0, table.Height).SelectMany(row => nodesOf(table, row))];
        return [.. outline.Where(edge => nodes.Contains(edge.From) && nodes.Contains(edge.To)), .. nodes.Select(node => (node, node))];
    }

    /// <summary>One flag for the side opposite each corner: above 0 is Dirichlet, below 0 is Neumann.</summary>
    private void AddFlags(Table flags, Table triangles, bool setsConditions)
    {
        if (flags.Width != 3
            || flags.Height != triangles.Height || !flags.Values.All(flag => double.IsInteger(flag) && Math.Abs(flag) < int.MaxValue))
        {
            throw new InputException($"{flags.Name} does not match {triangles.Name}; give three whole numbers for each triangle.");
        }

        for (int i = 0; i < flags.Values.Count; i++)
        {
            if ((int)flags.Values[i] is not 0 and var flag)
            {
                int[] corners = nodesOf(triangles, i / 3);
                draft.Curve(flag).Members.AddRange(corners[(i + 1) % 3], corners[(i + 2) % 3]);
                draft.Curve(flag).Default = !setsConditions ? BoundaryDefault.None : flag > 0 ? BoundaryDefault.Dirichlet : BoundaryDefault.ZeroFlux;
            }
        }
    }
}
