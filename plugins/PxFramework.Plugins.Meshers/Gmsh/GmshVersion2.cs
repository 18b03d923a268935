using PxFramework.Plugins.Meshers.Files;
using PxFramework.Tables;

namespace PxFramework.Plugins.Meshers.Gmsh;

/// <summary>The nodes and elements of MSH 2, where an element is written once for each physical group that it is in.</summary>
internal sealed class GmshVersion2(GmshStream stream, MeshDraft draft)
{
    private readonly Scanner file = stream.File;
    private readonly Dictionary<(int, int, int), (int First, int End, int Physical)> cells = [];

    /// <summary>Returns false for a section that it has no use for.</summary>
    public bool TryRead(string section)
    {
        if (section is "NODES" or "PARAMETRICNODES")
        {
            ReadNodes(isParametric: section != "NODES");
        }
        else if (section == "ELEMENTS")
        {
            ReadElements();
        }

        return section is "NODES" or "PARAMETRICNODES" or "ELEMENTS";
    }

    private void ReadNodes(bool isParametric)
    {
        int count = file.Count("nodes");
        stream.BeginData();
        for (int i = 0; i < count; i++)
        {
            draft.AddNode(file, stream.Tag("a node tag"), stream.Double("x"), stream.Double("y"), stream.Double("z"));
            if (isParametric)
            {
                (int dimension, _) = (stream.Int("a dimension"), stream.Int("an entity tag"));
                stream.SkipDoubles(dimension is 1 or 2 ? dimension : 0);
            }
        }
    }

    private void ReadElements()
    {
        Span<int> buffer = stackalloc int[4];
        int count = file.Count("elements");
        stream.BeginData();

        // A binary file gives the type and the number of tags once for a run of elements.
        for (int i = 0, run = 0, type = 0, tags = 0; i < count; i++, run--)
        {
            if (file.IsBinary && run <= 0)
            {
                type = stream.Int("an element type");
                run = stream.Int("a number of elements");
                tags = stream.Int("a number of tags");
            }

            stream.Tag("an element tag");
            if (!file.IsBinary)
            {
                type = stream.Int("an element type");
                tags = stream.Int("a number of tags");
            }

            int physical = 0;
            for (int k = 0; k < tags; k++)
            {
                int tag = stream.Int("a tag");
                physical = k == 0 ? file.Label(Math.Abs((long)tag)) : physical;
            }

            Add(GmshElement.Of(type, file).Read(stream, draft, buffer), physical);
        }
    }

    private void Add(ReadOnlySpan<int> corners, int physical)
    {
        if (corners.Length == 1 && physical != 0)
        {
            draft.Point(physical).Members.AddRange(corners);
        }
        else if (corners.Length == 2 && physical != 0)
        {
            draft.Curve(physical).Members.AddRange(corners);
        }
        else if (corners.Length > 2 && physical == 0)
        {
            draft.AddCell(corners, file.Position);
        }
        else if (corners.Length > 2)
        {
            // A group with a negative tag has its cells reversed. A repeat within one group is an overlap, and is reported as one.
            Span<int> sorted = stackalloc int[corners.Length];
            corners.CopyTo(sorted);
            sorted.Sort();
            if (!cells.TryGetValue((sorted[0], sorted[1], sorted[2]), out var cell) || cell.Physical == physical)
            {
                cells[(sorted[0], sorted[1], sorted[2])] = cell = (draft.AddCell(corners, file.Position), draft.TriangleCount, physical);
            }

            draft.Assign(draft.Region(physical), cell.First, cell.End);
        }
    }
}
