using PxFramework.Tables;

namespace PxFramework.Plugins.Meshers.Tables;

/// <summary>The tables of one mesh, found by name among the files of a folder or the variables of an Octave file.</summary>
internal sealed class TableSet
{
    public static readonly string[] Coordinates = ["vertex_coordinates", "coordinates", "vertices", "nodes"];
    public static readonly string[] Triangles = ["elem_vertices", "elements", "elements3", "triangles"];
    public static readonly string[] Quadrilaterals = ["elements4"];
    public static readonly string[] Dirichlet = ["dirichlet"];
    public static readonly string[] Neumann = ["neumann"];
    public static readonly string[] SideFlags = ["elem_boundaries"];

    private static readonly string[] Extensions = ["", ".TXT", ".DAT", ".CSV", ".TSV", ".ASC", ".OUT", ".NPY", ".MAT", ".XLSX"];

    private readonly (string Name, string Label, Func<bool, Table> Read)[] candidates;

    /// <summary>Everything that is there, whether or not it can be a table.</summary>
    private readonly string[] labels;

    private TableSet(string source, IEnumerable<(string, string, Func<bool, Table>)> candidates, IEnumerable<string> labels) =>
        (Source, this.candidates, this.labels) = (source, [.. candidates], [.. labels]);

    public string Source { get; }

    public static bool Recognizes(string path) =>
        Coordinates.Concat(Triangles).Concat(Dirichlet).Contains(Path.GetFileNameWithoutExtension(path), StringComparer.OrdinalIgnoreCase);

    /// <summary>Where the user has named one of the files, the others with its extension are preferred.</summary>
    public static TableSet InFolder(string folder, string? named = null)
    {
        IEnumerable<string> files = Directory.GetFiles(folder)
            .Where(file => Extensions.Contains(Path.GetExtension(file).ToUpperInvariant())).Order(StringComparer.Ordinal)
            .Where(file => named is null
                || Path.GetExtension(file) == Path.GetExtension(named) || !File.Exists(Path.ChangeExtension(file, Path.GetExtension(named))));
        return new(folder, files.Select(file => (Path.GetFileNameWithoutExtension(file), Path.GetFileName(file),
            (Func<bool, Table>)(holdsIndices => ReadFile(file, holdsIndices)))), Directory.GetFiles(folder).Select(file => Path.GetFileName(file)));
    }

    public static TableSet InFile(string path, Dictionary<string, Scanner> variables) =>
        new(path, variables.Select(pair => (pair.Key, pair.Key, (Func<bool, Table>)(holdsIndices => OctaveText.Read(pair.Value, holdsIndices)))),
            variables.Keys);

    public Table? Find(string[] names) =>
        Array.FindAll(candidates, candidate => names.Contains(candidate.Name, StringComparer.OrdinalIgnoreCase)) switch
        {
            [] when (names == Dirichlet || names == Neumann)
                && Array.Find(labels, label => label.Contains(names[0], StringComparison.OrdinalIgnoreCase)) is { } near =>
                throw new InputException(
                    $"{Source} has {near}, but no table {names[0]}; save it under that name, as .txt, .dat, .csv or .npy, or move it away."),
            [] => null,
            [var only] => only.Read(names != Coordinates),
            var several => throw new InputException(
                $"{Source} has both {several[0].Label} and {several[1].Label}; keep one, or name one of the files in mesh.path."),
        };

    public InputException Missing(string[] names) =>
        new($"{Source} has no table {names[0]}; add it under one of the names {string.Join(", ", names)}, as .txt, .dat, .csv or .npy.");

    private static Table ReadFile(string path, bool holdsIndices)
    {
        Scanner file = Scanner.Open(path);
        return NumpyArray.Recognizes(file) ? NumpyArray.Read(file)
            : file.Rest.Contains((byte)0) ? throw new InputException($"{path} is not a text table. {ColumnFile.SaveAsText}")
            : OctaveText.Split(file).Values.ToArray() is [var variable] ? OctaveText.Read(variable, holdsIndices)
            : TextTable.Read(file, holdsIndices);
    }
}
