using System.Text.RegularExpressions;

namespace PxFramework.Plugins.Meshers.Gmsh;

/// <summary>The code of a .geo file and of those that it includes, without comments and strings, for finding names in.</summary>
internal sealed partial class GeoText
{
    private readonly HashSet<string> files = [];
    private readonly string code;

    public GeoText(string path)
    {
        MayHoldMesh = IsMesh(path);
        code = Load(Path.GetFullPath(path));
        MayHoldMesh |= Discrete().IsMatch(code);
    }

    /// <summary>Whether triangles may come ready-made, so that their outline is only a polygon of the true shape.</summary>
    public bool MayHoldMesh { get; private set; }

    /// <summary>False if the file computes the names of files or variables, so that a name may be used and not be seen.</summary>
    public bool IsComplete { get; private set; } = true;

    /// <summary>Whether surfaces are made or moved after the file's last Mesh command, so that its mesh is out of date.</summary>
    public bool OutgrowsItsMesh => MeshCommand().Split(code) is [_, .., var rest] && Construction().IsMatch(rest);

    public static bool IsMeshFile(string path) => File.Exists(path) && IsMesh(path);

    public bool Mentions(string name) => Regex.IsMatch(code, $@"(?<![\w.]){name}\b");

    /// <summary>Whether the name stands anywhere but on the left of an assignment, or in Exists.</summary>
    public bool Reads(string name) => Regex.IsMatch(code, $@"(?<![\w.]|Exists\s*[(\[]\s*){name}\b(?!\s*=[^=])");

    /// <summary>Whether the name gets a new value that depends on its old one, as in a change of units.</summary>
    public bool Converts(string name) => Regex.IsMatch(code, $@"(?<![\w.]){name}\s*([-+*/]=|\+\+|--|=(?!=)[^;=]*\b{name}\b)");

    private string Load(string path)
    {
        if (!files.Add(path))
        {
            return "";
        }

        string text = Token().Replace(Read(path), token =>
        {
            string name = token.Groups["file"].Value;
            if (name.Length == 0 || (token.Value.StartsWith("Merge", StringComparison.Ordinal) && !IsScript(name)))
            {
                MayHoldMesh |= name.Length > 0 && IsMesh(name);
                return " ";
            }

            string included = Path.Combine(Path.GetDirectoryName(path)!, name);
            return File.Exists(included) ? Load(Path.GetFullPath(included)) : token.Value;
        });
        IsComplete &= !Computed().IsMatch(text);
        return text;
    }

    private static string Read(string path)
    {
        try
        {
            return File.ReadAllText(path);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{path} cannot be read; check its permissions, and that no program locks it.", exception);
        }
    }

    private static bool IsScript(string name) => name.EndsWith(".geo", StringComparison.OrdinalIgnoreCase);

    /// <summary>Gmsh knows so many formats of meshes that this lists what is none: scripts, CAD files and views.</summary>
    private static bool IsMesh(string name) => Path.GetExtension(name).ToUpperInvariant()
        is not (".GEO" or ".GEO_UNROLLED" or ".STEP" or ".STP" or ".IGES" or ".IGS" or ".BREP" or ".XAO" or ".POS");

    /// <summary>What is left of Merge and Include in the code has a name that is computed, or a file that was not found.</summary>
    [GeneratedRegex(@"\b(Include|Merge|Discrete|CreateGeometry|ClassifySurfaces)\b")]
    private static partial Regex Discrete();

    [GeneratedRegex("""\b(?:Include|Merge)\s*"(?<file>[^"]*)"|"[^"]*"|//.*|/\*[\s\S]*?\*/""")]
    private static partial Regex Token();

    [GeneratedRegex(@"\bMesh\s+[123]\s*;")]
    private static partial Regex MeshCommand();

    [GeneratedRegex(@"(?<!Physical\s+)\b(Surface|Disk|Rectangle|ShapeFromFile)\s*\(|\b(Extrude|Boolean\w+|Translate|Rotate|Dilate|Symmetry)\s*[({]")]
    private static partial Regex Construction();

    [GeneratedRegex(@"~|\b(Include|Merge|StringToName|S2N)\b")]
    private static partial Regex Computed();
}
