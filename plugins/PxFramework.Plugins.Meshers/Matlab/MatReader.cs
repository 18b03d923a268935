using PxFramework.Plugins.Meshers.Files;
using PxFramework.Plugins.Meshers.Tables;
using PxFramework.Tables;

namespace PxFramework.Plugins.Meshers.Matlab;

/// <summary>Finds a mesh among the variables of a MAT-file, by their names.</summary>
internal static class MatReader
{
    private const int HeaderBytes = 128;

    private static readonly (string Points, string Cells)[] Pairs = [("node", "elem"), ("p", "t")];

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
        string[] names = hdf5.Names("MATLAB_class", type => type is "double" or "single" or "logical" || type.Contains("int"));
        Func<Matrix> Reader(string name) => () => FromHdf5(hdf5, file.Name, name, context);
        return Read(file.Name, names.Distinct().ToDictionary(name => name, Reader), context);
    }

    private static Mesh Read(string path, Dictionary<string, Func<Matrix>> variables, MeshContext context)
    {
        bool Has(string[] names) => variables.Keys.Intersect(names, StringComparer.OrdinalIgnoreCase).Any();
        if (Has(TableSet.Coordinates) && Has([.. TableSet.Triangles, .. TableSet.Quadrilaterals]))
        {
            return TableMeshReader.Read(MatTables.From(path, variables), context);
        }

        (string? points, string? cells) =
            Array.Find(Pairs, pair => variables.ContainsKey(pair.Points) && variables.ContainsKey(pair.Cells));
        if (points is null || cells is null)
        {
            string found = variables.Count == 0
                ? "no real matrices"
                : $"the matrices {string.Join(", ", variables.Keys.Take(20))}";
            throw new InputException($"{path} has {found}, but no mesh. Save p and t, node and elem, or vertex_coordinates "
                + "and elem_vertices, as full matrices outside any struct.");
        }

        var mesh = new MatlabMesh(path, variables[points](), variables[cells](), hasSubdomains: cells == "t", context);
        if (cells == "t" && variables.TryGetValue("e", out Func<Matrix>? edges))
        {
            mesh.AddEdges(edges());
        }

        if (variables.TryGetValue("bdFlag", out Func<Matrix>? flags))
        {
            mesh.AddSideFlags(flags());
        }

        if (Has([.. TableSet.Dirichlet, .. TableSet.Neumann]))
        {
            mesh.AddConditions(MatTables.From(path, variables));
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
