using PxFramework.Plugins.Meshers.Files;
using PxFramework.Plugins.Meshers.Tables;
using PxFramework.Tables;
using static System.FormattableString;

namespace PxFramework.Plugins.Meshers.Matlab;

/// <summary>A mesh as the PDE Toolbox and DistMesh have it (p, e and t), or as iFEM does (node, elem and bdFlag).</summary>
internal sealed class MatlabMesh
{
    private const int EdgeRows = 7;
    private const int SegmentRow = 4;

    private readonly MeshDraft draft;

    /// <summary>One cell in each column.</summary>
    private readonly Matrix cells;

    /// <summary>The fourth number of a cell is a corner in elem. In t it may be the subdomain instead.</summary>
    public MatlabMesh(string source, Matrix points, Matrix elements, bool hasSubdomains, MeshContext context)
    {
        bool byColumns = points.Columns > 3 || points.Rows == 2;
        static bool Fits(int width) => width is 3 or 4 or 6 or 7;
        cells = (byColumns ? Fits(elements.Rows) : !Fits(elements.Columns)) ? elements : elements.Transposed();
        if (!Fits(cells.Rows))
        {
            throw new InputException(Invariant(
                $"{elements.Place} is {elements.Rows} × {elements.Columns}; give the three vertices of each triangle")
                + ", or the four of each quadrilateral.");
        }

        context.CheckSize(cells.Columns, source);
        draft = new MeshDraft(source, cell => Invariant($"{cells.Place}, cell {cell + 1}"), context);
        points = byColumns ? points : points.Transposed();
        if (points.Rows is not (2 or 3) || !points.Values.All(double.IsFinite))
        {
            throw new InputException($"{points.Place} is not a list of points; give a finite x and y for each vertex.");
        }

        FourNumberCells? quadrilaterals = cells.Rows == 4 ? new(cells.Values, points.Values, points.Rows) : null;
        if (quadrilaterals is not null && hasSubdomains && !HasFourCorners(quadrilaterals))
        {
            quadrilaterals = null;
        }

        // SciPy saves what Python counted from 0.
        bool fromZero = cells.Values.Where((_, i) => i % cells.Rows < 3).Contains(0);
        AddNodes(points, quadrilaterals?.FirstVertex ?? (fromZero ? 0 : 1));
        AddCells(quadrilaterals);
    }

    /// <summary>Each column of e has the two ends of an edge first, and the number of its segment fifth.</summary>
    public void AddEdges(Matrix edges)
    {
        edges = edges.Rows != EdgeRows && edges.Columns == EdgeRows ? edges.Transposed() : edges;
        if (edges.Rows != EdgeRows)
        {
            draft.Warn("has a variable e without the PDE Toolbox's seven rows, so it names no boundaries");
            return;
        }

        for (int edge = 0; edge < edges.Columns; edge++)
        {
            draft.Curve(Label(edges, SegmentRow, edge)).Members.AddRange(Node(edges, 0, edge), Node(edges, 1, edge));
        }
    }

    /// <summary>Each row has a flag for the side opposite each corner, which is 0 inside the domain.</summary>
    public void AddSideFlags(Matrix flags)
    {
        if (flags.Rows != cells.Columns || flags.Columns != 3 || draft.TriangleCount != cells.Columns)
        {
            draft.Warn("has a variable bdFlag without three flags for each triangle, so it names no boundaries");
            return;
        }

        flags = flags.Transposed();
        for (int i = 0; i < flags.Values.Length; i++)
        {
            if (Label(flags, i % 3, i / 3) is not 0 and var flag)
            {
                draft.Curve(flag).Members.AddRange(Node(cells, (i + 1) % 3, i / 3), Node(cells, (i + 2) % 3, i / 3));
            }
        }
    }

    /// <summary>The tables dirichlet and neumann.</summary>
    public void AddConditions(TableSet tables)
    {
        int[] Nodes(Table table, int row) =>
            [.. Enumerable.Range(0, table.Width).Select(column => Node(table[row, column], table.Name, row))];
        new TableBoundaries(draft, Nodes).Add(tables, triangles: null);
    }

    public Mesh Build() => draft.Build();

    private static int Label(Matrix matrix, int row, int item) =>
        matrix[row, item] is var label && double.IsInteger(label) && Math.Abs(label) < int.MaxValue
            ? (int)label
            : throw new InputException(Invariant(
                $"{matrix.Place}, item {item + 1}: the label is {label}; give a whole number."));

    private bool HasFourCorners(FourNumberCells candidates)
    {
        const string Remedy = "Save quadrilaterals as node and elem, with their corners in order around each, "
            + "or triangles without the fourth number";
        FourthNumber meaning = candidates.Meaning();
        if (meaning == FourthNumber.Either)
        {
            draft.Warn($"has a variable t whose fourth number is taken as a subdomain, but could be a corner. {Remedy}");
        }

        return meaning != FourthNumber.Neither ? meaning == FourthNumber.Corner : throw new InputException(
            $"{cells.Place} makes a mesh neither as triangles with subdomains nor as quadrilaterals. {Remedy}.");
    }

    private void AddNodes(Matrix points, int first)
    {
        for (int i = 0; i < points.Columns; i++)
        {
            draft.Nodes.TryAdd(first + i, points[0, i], points[1, i], points.Rows == 3 ? points[2, i] : 0);
        }
    }

    private void AddCells(FourNumberCells? quadrilaterals)
    {
        bool hasRegions = quadrilaterals is null && cells.Rows is 4 or 7;
        draft.HasHigherOrder = cells.Rows >= 6;
        Span<int> nodes = stackalloc int[4];
        for (int cell = 0; cell < cells.Columns; cell++)
        {
            int corners = quadrilaterals is null || quadrilaterals.IsPadded(cell) ? 3 : 4;
            for (int k = 0; k < corners; k++)
            {
                nodes[k] = Node(cells, k, cell);
            }

            int first = draft.AddCell(nodes[..corners], cell);
            if (hasRegions)
            {
                draft.Assign(draft.Region(Label(cells, cells.Rows - 1, cell)), first);
            }
        }
    }

    private int Node(Matrix matrix, int row, int item) => Node(matrix[row, item], matrix.Place, item);

    private int Node(double number, string place, int item) =>
        Numerals.IsWhole(number) && draft.Nodes.Find((long)number) is >= 0 and var node
            ? node
            : throw new InputException(Invariant(
                $"{place}, item {item + 1}: there is no vertex {number} among {draft.Nodes.Count}; correct the number."));
}
