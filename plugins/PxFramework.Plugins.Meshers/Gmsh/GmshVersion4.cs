using PxFramework.Plugins.Meshers.Files;
using PxFramework.Tables;

namespace PxFramework.Plugins.Meshers.Gmsh;

/// <summary>The entities, nodes and elements of MSH 4.0 and 4.1, where physical groups belong to entities.</summary>
internal sealed class GmshVersion4(GmshStream stream, MeshDraft draft)
{
    private readonly Scanner file = stream.File;
    private readonly bool isOld = stream.Version == 4;
    private readonly Dictionary<(int Dimension, int Tag), int[]> physicals = [];
    private readonly Dictionary<int, int[]> partitionsOfSurface = [];
    private readonly HashSet<int> partitionsSeen = [];
    private long partitions;

    /// <summary>Returns false for a section that it has no use for.</summary>
    public bool TryRead(string section)
    {
        Action? read = section switch
        {
            "ENTITIES" => () => ReadEntities(arePartitioned: false),
            "PARTITIONEDENTITIES" => () => ReadEntities(arePartitioned: true),
            "NODES" => () => ReadBlocks(ReadNodes),
            "ELEMENTS" => () => ReadBlocks(ReadElements),
            _ => null,
        };
        if (read is not null)
        {
            stream.BeginData();
            read();
        }

        if (section == "ELEMENTS" && partitionsSeen.Count < partitions)
        {
            draft.Warn(FormattableString.Invariant(
                $"holds only {partitionsSeen.Count} of its mesh's {partitions} partitions; for the whole domain, export it as one file"));
        }

        return read is not null;
    }

    private void ReadEntities(bool arePartitioned)
    {
        if (arePartitioned)
        {
            partitions = stream.Size("the number of partitions");
            for (int ghosts = stream.Count("ghost entities"); ghosts > 0; ghosts--)
            {
                _ = (stream.Int("a ghost's tag"), stream.Int("a partition"));
            }
        }

        int[] counts = [stream.Count("points"), stream.Count("curves"), stream.Count("surfaces"), stream.Count("volumes")];
        for (int dimension = 0; dimension < counts.Length; dimension++)
        {
            for (int i = 0; i < counts[dimension]; i++)
            {
                int tag = stream.Int("an entity tag"), parentDimension = dimension;
                if (arePartitioned)
                {
                    (parentDimension, _, int[] own) = (stream.Int("a dimension"), stream.Int("an entity tag"), Tags("partitions"));
                    _ = dimension == 2 && partitionsOfSurface.TryAdd(tag, own);
                }

                stream.SkipDoubles(dimension == 0 && !isOld ? 3 : 6);
                int[] groups = Tags("physical tags");
                _ = dimension > 0 ? Tags("bounding entities") : null;

                // A curve between two partitions inherits the tags of the surface that it cuts, which are not its own.
                physicals[(dimension, tag)] = parentDimension == dimension
                    ? [.. groups.Select(group => file.Label(Math.Abs((long)group))).Distinct()]
                    : [];

                // Declared here, so that a group without elements is noticed.
                foreach (int group in physicals[(dimension, tag)])
                {
                    GmshGroups.Declare(draft, dimension, group);
                }
            }
        }
    }

    /// <summary>The list grows as it is read, so that a false count allocates nothing.</summary>
    private int[] Tags(string items)
    {
        var tags = new List<int>();
        for (int count = stream.Count(items); count > 0; count--)
        {
            tags.Add(stream.Int(items));
        }

        return [.. tags];
    }

    private void ReadBlocks(Action<int, int, int, int> readBlock)
    {
        int blocks = stream.Count("blocks");
        for (int i = 0; i < (isOld ? 1 : 3); i++)
        {
            stream.Size("a total or a tag");
        }

        for (int block = 0; block < blocks; block++)
        {
            (int first, int second) = (stream.Int("a block's header"), stream.Int("a block's header"));
            readBlock(isOld ? second : first, isOld ? first : second, stream.Int("a block's header"), stream.Count("items in a block"));
        }
    }

    /// <summary>
    /// A node or a cell takes eight bytes at least, so a false count reserves no more than the file could fill.
    /// </summary>
    private int Plausible(int count) => Math.Min(count, file.Rest.Length / 8);

    private void ReadNodes(int dimension, int entity, int parametric, int count)
    {
        var tags = new List<long>(Plausible(count));
        draft.Nodes.Expect(Plausible(count));
        while (!isOld && tags.Count < count)
        {
            tags.Add(stream.Tag("a node tag"));
        }

        for (int i = 0; i < count; i++)
        {
            draft.AddNode(file, isOld ? stream.Tag("a node tag") : tags[i], stream.Double("x"), stream.Double("y"), stream.Double("z"));
            stream.SkipDoubles(parametric != 0 ? dimension : 0);
        }
    }

    private void ReadElements(int dimension, int entity, int type, int count)
    {
        Span<int> buffer = stackalloc int[4];
        GmshElement element = GmshElement.Of(type, file);
        int[] groups = physicals.GetValueOrDefault((dimension, entity), []);
        int first = draft.TriangleCount;
        draft.ExpectTriangles(element.Corners > 2 ? Plausible(count) : 0);
        for (int i = 0; i < count; i++)
        {
            stream.Tag("an element tag");
            ReadOnlySpan<int> corners = element.Read(stream, draft, buffer);
            if (corners.Length > 2)
            {
                draft.AddCell(corners, file.Position);
            }

            foreach (int group in corners.Length <= 2 ? groups : [])
            {
                (corners.Length == 1 ? draft.Point(group) : draft.Curve(group)).Members.AddRange(corners);
            }
        }

        partitionsSeen.UnionWith(dimension == 2 ? partitionsOfSurface.GetValueOrDefault(entity, []) : []);
        foreach (int group in element.Corners > 2 ? groups : [])
        {
            draft.Assign(draft.Region(group), first);
        }
    }
}
