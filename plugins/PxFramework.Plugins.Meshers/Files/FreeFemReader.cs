using PxFramework.Tables;

namespace PxFramework.Plugins.Meshers.Files;

/// <summary>FreeFEM's .msh: three counts, then vertices, triangles and edges, each with a label.</summary>
internal static class FreeFemReader
{
    public static bool Recognizes(Scanner file)
    {
        string[] header = System.Text.Encoding.Latin1.GetString(file.Line()).Split([' ', '\t'], 4, StringSplitOptions.RemoveEmptyEntries);
        file.Position = 0;
        return header.Length == 3 && header.All(word => word.All(char.IsAsciiDigit));
    }

    public static Mesh Read(Scanner file, MeshContext context)
    {
        var draft = new MeshDraft(file.Name, file.Place, context);
        var line = new LineFields(file, commasSeparate: false);
        int vertices = file.Count("vertices");
        int triangles = file.Count("triangles");
        int edges = file.Count("edges");
        for (int i = 1; i <= vertices; i++)
        {
            if (line.Next(3, "a vertex: x, y and a label").Count > 3)
            {
                throw file.Error("this vertex has three coordinates, or the count above is too large. px solves in 2D; save a plane mesh");
            }

            draft.AddNode(file, i, line[0], line[1], 0);
        }

        int Node(int field) => draft.Node(file, line.Whole(field));
        for (int i = 0; i < triangles; i++)
        {
            line.Next(4, "a triangle: three vertices and a region");
            draft.Assign(draft.Region(line.Label(3)), draft.AddCell([Node(0), Node(1), Node(2)], file.Position));
        }

        for (int i = 0; i < edges; i++)
        {
            draft.Curve(line.Next(3, "an edge: two vertices and a label").Label(2)).Members.AddRange(Node(0), Node(1));
        }

        line.ExpectEnd();
        return draft.Build();
    }
}
