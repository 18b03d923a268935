using PxFramework.Plugins.Meshers.Files;
using PxFramework.Tables;

namespace PxFramework.Plugins.Meshers.Gmsh;

/// <summary>A Gmsh element type. Its corners come first among its nodes.</summary>
internal readonly record struct GmshElement(int Corners, int Nodes)
{
    public static GmshElement Of(int type, Scanner file) => type switch
    {
        15 => new(1, 1),
        1 => new(2, 2),
        8 => new(2, 3),
        >= 26 and <= 28 => new(2, type - 22),
        >= 62 and <= 66 => new(2, type - 55),
        2 => new(3, 3),
        9 => new(3, 6),
        >= 20 and <= 25 => new(3, ((ReadOnlySpan<int>)[9, 10, 12, 15, 15, 21])[type - 20]),
        >= 42 and <= 46 => new(3, (type - 35) * (type - 34) / 2),
        >= 52 and <= 56 => new(3, 3 * (type - 46)),
        3 => new(4, 4),
        10 => new(4, 9),
        16 => new(4, 8),
        >= 36 and <= 38 => new(4, (type - 32) * (type - 32)),
        >= 39 and <= 41 => new(4, 4 * (type - 36)),
        >= 47 and <= 51 => new(4, (type - 40) * (type - 40)),
        >= 57 and <= 61 => new(4, 4 * (type - 51)),
        (>= 4 and <= 19) or (>= 29 and <= 33) or (>= 71 and <= 132) =>
            throw file.Error("this is a volume mesh. px solves in 2D; mesh a plane surface, with 'gmsh -2'"),
        _ => throw file.Error(FormattableString.Invariant($"element type {type} is not supported; export triangles or quadrilaterals")),
    };

    /// <summary>Reads the nodes of one element, and returns its corners.</summary>
    public ReadOnlySpan<int> Read(GmshStream stream, MeshDraft draft, Span<int> buffer)
    {
        for (int k = 0; k < Nodes; k++)
        {
            long tag = stream.Tag("a node tag");
            if (k < Corners)
            {
                buffer[k] = draft.Node(stream.File, tag);
            }
        }

        draft.HasHigherOrder |= Nodes > Corners;
        return buffer[..Corners];
    }
}
