using System.Text;
using PxFramework.Plugins.Meshers.Files;
using PxFramework.Tables;
using PxFramework.Text;

namespace PxFramework.Plugins.Meshers.Gmsh;

/// <summary>The sections of an MSH file that all versions share.</summary>
internal static class GmshReader
{
    public static bool Recognizes(Scanner file) =>
        Ascii.EqualsIgnoreCase(file.PeekWord(), "$MeshFormat"u8) || Ascii.EqualsIgnoreCase(file.PeekWord(), "$Comments"u8);

    public static Mesh Read(Scanner file, MeshContext context)
    {
        var draft = new MeshDraft(file.Name, file.Place, context);
        while (NextSection(file) is var first && !first.Equals("MeshFormat", StringComparison.OrdinalIgnoreCase))
        {
            Skip(file, first.Length > 0 ? first : throw file.Truncated("$MeshFormat"));
        }

        var stream = new GmshStream(file);
        stream.ExpectEnd("MeshFormat");
        Func<string, bool> readBody = stream.Version < 4 ? new GmshVersion2(stream, draft).TryRead : new GmshVersion4(stream, draft).TryRead;
        bool hasElements = false;
        for (string section; (section = NextSection(file)).Length > 0;)
        {
            string kind = section.ToUpperInvariant();
            hasElements |= kind == "ELEMENTS";
            if (kind == "PERIODIC" && !file.PeekWord().SequenceEqual("0"u8))
            {
                draft.Warn("has periodic links, which px does not apply: each linked side keeps a condition of its own");
            }

            if (kind == "PHYSICALNAMES" ? ReadNames(file, draft) : readBody(kind))
            {
                stream.ExpectEnd(section);
            }
            else
            {
                Skip(file, section);
            }
        }

        if (draft.TriangleCount > 0)
        {
            GmshGroups.WarnOfEmpty(draft, stream.Version);
        }

        return !hasElements ? throw file.Truncated("$Elements")
            : draft.TriangleCount > 0 ? draft.Build()
            : throw new InputException(
                $"{file.Name} has no triangles. Once there is a physical group, Gmsh saves only what is in one: add a Physical Surface, and mesh with 'gmsh -2'.");
    }

    private static string NextSection(Scanner file) => file.Word() switch
    {
        [] => "",
        [(byte)'$', _, ..] word => Encoding.Latin1.GetString(word[1..]),
        var word => throw file.Unexpected(word, "a section such as $Nodes"),
    };

    private static void Skip(Scanner file, string section)
    {
        string end = $"$End{section}";
        do
        {
            int next = file.Rest.IndexOf((byte)'$');
            file.Position += next >= 0 ? next + 1 : throw file.Truncated(end);
        }
        while (file.Rest.Length < end.Length - 1 || !Ascii.EqualsIgnoreCase(file.Rest[..(end.Length - 1)], end.AsSpan(1)));
        file.Position += end.Length - 1;
    }

    private static bool ReadNames(Scanner file, MeshDraft draft)
    {
        for (int count = file.Count("names"); count > 0; count--)
        {
            long dimension = file.Whole("a dimension");
            int tag = Math.Abs(file.Label(file.Whole("a physical tag")));
            string name = TextDecoding.Decode(file.RestOfLine()).Trim().Trim('"', '“', '”').Trim();
            GmshGroups.Declare(draft, dimension, tag)?.Name = name;
        }

        return true;
    }
}
