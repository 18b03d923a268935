using PxFramework.Plugins.Meshers.Files;
using PxFramework.Tables;
using static System.FormattableString;

namespace PxFramework.Plugins.Meshers.Tables;

/// <summary>A mesh as the paper has it: a table of coordinates, one of triangles, and optional ones for the boundary.</summary>
internal sealed class TableMeshReader
{
    private readonly MeshDraft draft;
    private readonly Table coordinates;

    private TableMeshReader(MeshDraft draft, Table coordinates) => (this.draft, this.coordinates) = (draft, coordinates);

    public static Mesh Read(TableSet tables, MeshContext context)
    {
        Table coordinates = tables.Find(TableSet.Coordinates) ?? throw tables.Missing(TableSet.Coordinates);
        (Table? triangles, Table? quads) = (tables.Find(TableSet.Triangles), tables.Find(TableSet.Quadrilaterals));
        Table cells = triangles ?? quads ?? throw tables.Missing(TableSet.Triangles);

        // MATLAB's own tools keep one vertex or triangle in each column.
        bool byColumns = coordinates is { Height: 2, Width: > 2 } or { Height: 3, Width: > 4 };
        coordinates = byColumns ? coordinates.Transposed() : coordinates;
        triangles = triangles is null ? null : byColumns || triangles is { Height: 3, Width: > 6 } ? triangles.Transposed() : triangles;
        (triangles, double[]? regions) = triangles is null ? (null, null) : Corners(triangles, byColumns);
        quads = quads is { Header: [_, ..] } ? quads.WithColumns(CornerColumns(quads, 4, region: -1)) : quads;
        quads = quads is { Width: 5, CountsRows: true } ? quads.WithoutFirstColumn() : quads;
        if (quads is { Height: > 0, Width: not 4 })
        {
            throw quads.Error(0, "a quadrilateral has four vertices; give those in each row");
        }

        // Places below zero are rows of the quadrilaterals.
        var reader = new TableMeshReader(
            new MeshDraft(tables.Source, place => place >= 0 ? triangles!.PlaceOf(place) : quads!.PlaceOf(~place), context), coordinates);
        reader.AddNodes([.. triangles?.Values ?? [], .. quads?.Values ?? []], cells.Name);
        for (int row = 0; row < triangles?.Height; row++)
        {
            int first = reader.draft.AddCell(reader.Nodes(triangles, row), row);
            if (regions is not null)
            {
                reader.draft.Assign(reader.draft.Region(Math.Abs(regions[row]) < int.MaxValue && double.IsInteger(regions[row])
                    ? (int)regions[row]
                    : throw triangles.Error(row, "a region is a whole number")), first);
            }
        }

        for (int row = 0; row < quads?.Height; row++)
        {
            reader.draft.AddCell(reader.Nodes(quads, row), ~row);
        }

        new TableBoundaries(reader.draft, reader.Nodes).Add(tables, triangles);
        return reader.draft.Build();
    }

    /// <summary>The columns that hold the corners, and the one that holds the regions, if any.</summary>
    private static (Table Corners, double[]? Regions) Corners(Table table, bool lastIsRegion)
    {
        if (table.Header.Length > 0)
        {
            int region = table.Width > 3 ? table.FindColumn("region", "material", "subdomain", "tag", "label", "marker") : -1;
            int[] corners = CornerColumns(table, 3, region);
            if (corners.Length == 3)
            {
                return (table.WithColumns(corners), region < 0 ? null : [.. table.Column(region)]);
            }

            table = table.WithColumns(corners);
        }
        else if (table.Width > (lastIsRegion ? 4 : 3) && table is { CountsRows: true, Height: > 2 })
        {
            table = table.WithoutFirstColumn();
        }

        return table.Width == 3 || table.Height == 0 ? (table, null)
            : table.Width == 4 && lastIsRegion
                ? (table with { Width = 3, Values = [.. table.Values.Where((_, i) => i % 4 != 3)] }, [.. table.Column(3)])
            : throw table.Error(0, Invariant(
                $"a row has {table.Width} numbers, and a triangle has three vertices. Head a column of regions 'region', and put quadrilaterals in a table named elements4"));
    }

    /// <summary>The columns that are neither a row number nor the region. Names such as n1, n2 and n3 give their order.</summary>
    private static int[] CornerColumns(Table table, int corners, int region)
    {
        bool hasSpare = table.Width > corners + (region < 0 ? 0 : 1);
        int[] columns = [.. Enumerable.Range(0, table.Width)
            .Where(column => column != region && !ColumnNames.IsRowNumber(table.Header[column], column, hasSpare))];
        bool areNumbered = columns.All(column => table.Header[column] is [.., >= '0' and <= '9'])
            && columns.DistinctBy(column => table.Header[column][..^1]).Count() == 1;
        return areNumbered ? [.. columns.OrderBy(column => table.Header[column][^1])] : columns;
    }

    private void AddNodes(List<double> used, string cellsName)
    {
        (int id, int x, int y, int z) = Columns();
        long first = id >= 0 ? 0 : FirstNumber(used, cellsName);
        for (int row = 0; row < coordinates.Height; row++)
        {
            double tag = id >= 0 ? coordinates[row, id] : first + row;
            if (!Numerals.IsWhole(tag) || !draft.Nodes.TryAdd((long)tag, coordinates[row, x], coordinates[row, y], z >= 0 ? coordinates[row, z] : 0))
            {
                throw coordinates.Error(
                    row, Invariant($"the vertex number {tag} is repeated or not whole; give each row its own number, or leave the numbers out"));
            }
        }
    }

    private (int Id, int X, int Y, int Z) Columns()
    {
        Table table = coordinates.Height > 0
            ? coordinates
            : throw new InputException($"{coordinates.Name} has no rows of numbers; give x and y for each vertex.");
        int x = table.FindColumn("x");
        int y = table.FindColumn("y");
        int z = table.FindColumn("z");

        // A column of row numbers with a blank name counts from 0, whatever the triangles do.
        bool IsNumbered(int column = 0) =>
            table.Column(column).All(Numerals.IsWhole) && table.Column(column).Distinct().Count() == table.Height;
        int id = Enumerable.Range(0, table.Header.Length).FirstOrDefault(
            column => table.Header[column] != "" && ColumnNames.IsRowNumber(table.Header[column], 0, table.Width > 2)
                && (column == 0 || IsNumbered(column)),
            -1);
        int[] rest = [.. Enumerable.Range(0, table.Width).Where(column => column != id)];
        return x >= 0 && y >= 0 ? (id, x, y, z) : table.Width switch
        {
            _ when id >= 0 && rest.Length < 2 =>
                throw table.Error(0, "a row has a vertex number, but not both x and y; fill in the columns"),
            3 or 4 when id >= 0 => (id, rest[0], rest[1], rest.Length > 2 ? rest[2] : -1),
            2 => (-1, 0, 1, -1),
            3 when table.Header is ["", ..] => (-1, 1, 2, -1),
            3 when table.Column(2).Distinct().Skip(1).Any() && IsNumbered() => (0, 1, 2, -1),
            3 => (-1, 0, 1, 2),
            4 when IsNumbered() => (0, 1, 2, 3),
            _ => throw table.Error(
                0, Invariant($"a row has {table.Width} numbers; give x and y. With decimal commas, separate the columns with semicolons or tabs")),
        };
    }

    /// <summary>Whether the vertices are counted from 0 or from 1. Only the first and the last vertex can tell.</summary>
    private long FirstNumber(List<double> used, string cellsName) =>
        used.Contains(0) ? 0
        : used.Count == 0 || used.Max() >= coordinates.Height || !Fits(used, 0) ? 1
        : !Fits(used, 1) ? 0
        : throw new InputException(
            $"{cellsName} uses neither vertex 0 nor the last vertex, so it may count from 0 or from 1; remove the unused vertices at the start or the end of {coordinates.Name}.");

    /// <summary>Whether the triangles make a valid mesh when the first vertex has this number.</summary>
    private bool Fits(List<double> used, int first)
    {
        (_, int x, int y, _) = Columns();
        double[] numbers = [.. used.Distinct()];
        if (!numbers.All(number => Numerals.IsWhole(number) && number >= first && number - first < coordinates.Height))
        {
            return false;
        }

        Dictionary<double, int> vertexOf = numbers.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        double[] Column(int column) => Array.ConvertAll(numbers, number => coordinates[(int)number - first, column]);
        try
        {
            return new Mesh(Column(x), Column(y), [.. used.Select(number => vertexOf[number])]).TriangleCount > 0;
        }
        catch (InvalidMeshException)
        {
            return false;
        }
    }

    private int[] Nodes(Table table, int row)
    {
        var nodes = new int[table.Width];
        for (int column = 0; column < nodes.Length; column++)
        {
            double number = table[row, column];
            nodes[column] = Numerals.IsWhole(number) && draft.Nodes.Find((long)number) is >= 0 and var node ? node : throw table.Error(row, Invariant(
                $"there is no vertex {number}: {Path.GetFileName(coordinates.Name)} has {coordinates.Height} rows. Count from 0 in all tables, or from 1 in all"));
        }

        return nodes;
    }
}
