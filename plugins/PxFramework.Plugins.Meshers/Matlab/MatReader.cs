using PxFramework.Plugins.Meshers.Files;
using PxFramework.Plugins.Meshers.Tables;
using PxFramework.Tables;

namespace PxFramework.Plugins.Meshers.Matlab;

/// <summary>Finds a mesh among the variables of a MAT-file, by their names.</summary>
internal static class MatReader
{
    private const int HeaderBytes = 128;

    private static readonly (string Points, string Cells)[] Pairs = [("node", "elem"), ("p", "t")];

    private static readonly string[] NumericClasses =
        ["double", "single", "logical", "int8", "int16", "int32", "int64", "uint8", "uint16", "uint32", "uint64"];

    /// <summary>The header ends with the version, 1 or 2, and the letters MI, in the file's byte order.</summary>
    public static bool Recognizes(Scanner file) => file.Rest.Length >= HeaderBytes
        && file.Rest[(HeaderBytes - 4)..HeaderBytes] is [0, 1 or 2, (byte)'I', (byte)'M'] or [1 or 2, 0, (byte)'M', (byte)'I'];

    public static Mesh Read(Scanner file, MeshContext context)
    {
        file.IsBinary = true;
        ReadOnlyMemory<byte> whole = file.RestAsMemory;
        ReadOnlySpan<byte> header = file.Bytes(HeaderBytes, "the header");
        if (header[^4] + header[^3] == 1)
        {
            return Read(file.Name, new Level5File(file, isBigEndian: header[^1] == 'I', context).Variables(), context);
        }

        using var hdf5 = new Hdf5File(file.Name, whole, new Allowance());
        var variables = new Dictionary<string, MatVariable>();
        foreach ((string name, bool isArray, string? type) in hdf5.Children("MATLAB_class"))
        {
            string? fault = hdf5.HasAttribute(name, "MATLAB_sparse") ? MatVariable.Sparse
                : !isArray || (type is not null && !NumericClasses.Contains(type)) ? MatVariable.OfClass(type ?? "struct")
                : hdf5.IsCompound(name) ? MatVariable.Complex
                : null;
            variables[name] = fault is null
                ? new MatVariable(() => FromHdf5(hdf5, file.Name, name, context))
                : MatVariable.Unreadable(file.Name, name, fault);
        }

        return Read(file.Name, variables, context);
    }

    private static Mesh Read(string path, Dictionary<string, MatVariable> variables, MeshContext context)
    {
        string[] matrices = [.. variables.Keys.Where(name => variables[name].IsMatrix)];

        // Where the matrices make no mesh, the other variables are tried, to be refused for what they are.
        foreach (string[] names in (string[][])[matrices, [.. variables.Keys]])
        {
            if (HasAny(names, TableSet.Coordinates) && HasAny(names, [.. TableSet.Triangles, .. TableSet.Quadrilaterals]))
            {
                return TableCells.ReadChecked(() => MatTables.From(path, variables, MatTables.All), context);
            }

            if (Array.FindIndex(Pairs, pair => names.Contains(pair.Points) && names.Contains(pair.Cells)) is >= 0 and var at)
            {
                return ReadPair(path, variables, Pairs[at], context);
            }
        }

        string found = matrices.Length == 0 ? "no real matrices" : $"the matrices {string.Join(", ", matrices.Take(20))}";
        throw new InputException($"{path} has {found}, but no mesh. Save p and t, node and elem, or vertex_coordinates "
            + "and elem_vertices, as full matrices outside any struct.");
    }

    private static bool HasAny(IEnumerable<string> present, string[] names) =>
        present.Intersect(names, StringComparer.OrdinalIgnoreCase).Any();

    private static Mesh ReadPair(
        string path, Dictionary<string, MatVariable> variables, (string Points, string Cells) pair, MeshContext context)
    {
        bool isToolbox = pair.Cells == "t";
        var mesh = new MatlabMesh(path, variables[pair.Points].Read(), variables[pair.Cells].Read(), isToolbox, context);

        // These only name boundaries, so the mesh is of use without them.
        void AddBoundaries(string name, Action<Matrix> add)
        {
            if (variables.GetValueOrDefault(name) is { Fault: { } fault })
            {
                context.Run.Warn($"{path}, variable {name} names no boundaries, because it {fault}.");
            }
            else if (variables.TryGetValue(name, out MatVariable? variable))
            {
                add(variable.Read());
            }
        }

        if (isToolbox)
        {
            AddBoundaries("e", mesh.AddEdges);
        }

        AddBoundaries("bdFlag", mesh.AddSideFlags);
        string[] conditions = [.. TableSet.Dirichlet, .. TableSet.Neumann];
        if (HasAny(variables.Keys, conditions))
        {
            mesh.AddConditions(MatTables.From(path, variables, MatTables.Conditions));
        }
        else if (variables.Keys.FirstOrDefault(
            name => conditions.Any(word => name.Contains(word, StringComparison.OrdinalIgnoreCase))) is { } near)
        {
            context.Run.Warn($"{path}, variable {near} is not used; to set a condition, name it dirichlet or neumann.");
        }

        return mesh.Build();
    }

    /// <summary>HDF5 lists the dimensions in reverse, and an empty matrix holds its own size.</summary>
    private static Matrix FromHdf5(Hdf5File file, string path, string name, MeshContext context)
    {
        string place = $"{path}, variable {name}";
        double rows = 0;
        double[] values = file.HasAttribute(name, "MATLAB_empty") ? [] : file.Read(name, shape =>
        {
            rows = shape.Length == 2 ? shape[1] : throw new InputException($"{place} is not a matrix; save it as one.");
            Matrix.CheckSize(rows, shape[0], path, context);
        });
        return new Matrix(place, values.Length == 0 ? 0 : (int)rows, values);
    }
}
