using System.Text;
using System.Text.RegularExpressions;
using PxFramework.Tables;

namespace PxFramework.Plugins.Meshers.Files;

/// <summary>Names the formats that px does not read, each with a way to convert it.</summary>
internal static partial class ForeignFormats
{
    private const int HeadBytes = 4096;

    public static string? Remedy(Scanner file)
    {
        string head = Encoding.Latin1.GetString(file.Rest[..Math.Min(file.Rest.Length, HeadBytes)]);
        string name = Path.GetFileName(file.Name);
        string extension = Path.GetExtension(name).ToUpperInvariant();
        bool Starts(string text) => head.StartsWith(text, StringComparison.Ordinal);
        string Meshio(string kind, string format) =>
            $"It is {kind} mesh; convert it with 'meshio convert --input-format {format} {name} mesh.vtu'.";

        return Starts("$NOD") ? "It is in Gmsh's first format; open it in Gmsh, and export version 4."
            : Fluent().IsMatch(head) ? Meshio("an ANSYS Fluent", "ansys")
            : Abaqus().IsMatch(head) ? Meshio("an Abaqus", "abaqus")
            : Su2().IsMatch(head) ? Meshio("an SU2", "su2")
            : Universal().IsMatch(head)
                ? $"It is an I-DEAS universal (UNV) mesh; convert it with 'gmsh {name} -save -o mesh.msh'."
            : head.Contains("<dolfin", StringComparison.Ordinal) ? Meshio("a DOLFIN XML", "dolfin-xml")
            : extension == ".MESHB" ? Meshio("a binary Medit", "medit")
            : Starts("Octave-1-") || (extension == ".MAT" && head.Contains('\0'))
                ? "It is not a MAT-file of level 5 or later; save it with 'save -v7'."
            : Starts("\u0089HDF") ? "It is an HDF5 file; name the .xdmf file that describes it."
            : Starts("PK") ? ColumnFile.SaveAsText
            : extension == ".GEO" ? "It is a geometry; set mesh.type to gmsh."
            : null;
    }

    [GeneratedRegex(@"\A\s*\([0-9]{1,2}[\s(""]")]
    private static partial Regex Fluent();

    [GeneratedRegex(@"^\*(Heading|Node|Part)\b", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex Abaqus();

    [GeneratedRegex(@"^ *(NDIME|NZONE) *=", RegexOptions.Multiline)]
    private static partial Regex Su2();

    [GeneratedRegex(@"\A\s*-1 *\r?\n +[0-9]{2,4} *\r?\n")]
    private static partial Regex Universal();
}
