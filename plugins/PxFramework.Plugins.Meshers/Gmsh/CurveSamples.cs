using System.Runtime.InteropServices;
using PxFramework.Tables;

namespace PxFramework.Plugins.Meshers.Gmsh;

/// <summary>
/// Reads the curves that <see cref="GmshScript"/> saves: MSH 2.2 in this machine's binary, with nodes numbered from 1.
/// </summary>
internal static class CurveSamples
{
    /// <summary>Gmsh's type of a line of order 5, whose two ends come before its inner nodes.</summary>
    private const int Line = 28;

    /// <summary>For each edge that lay on a curve, the points (x, y, z) along it, in order.</summary>
    public static List<double[][]> Read(Scanner file, int halvings)
    {
        var nodes = new double[Section(file, "$Nodes"u8) + 1][];
        for (int i = 1; i < nodes.Length; i++)
        {
            int tag = Ints(file, 1)[0];
            nodes[tag] = MemoryMarshal.Cast<byte, double>(file.Bytes(3 * sizeof(double), "a node")).ToArray();
        }

        var edges = new List<double[][]>();
        var points = new List<double[]>();
        for (int left = Section(file, "$Elements"u8); left > 0;)
        {
            ReadOnlySpan<int> header = Ints(file, 3);
            (int type, int count, int tags) = (header[0], header[1], header[2]);
            left -= count;
            for (int i = 0; i < count; i++)
            {
                ReadOnlySpan<int> line = Ints(file, 1 + tags + GmshElement.Of(type, file).Nodes)[(1 + tags)..];
                if (type != Line)
                {
                    continue;
                }

                points.Add(nodes[line[0]]);
                foreach (int inner in line[2..])
                {
                    points.Add(nodes[inner]);
                }

                if (points.Count == Arc.Order << halvings)
                {
                    edges.Add([.. points, nodes[line[1]]]);
                    points.Clear();
                }
            }
        }

        return edges;
    }

    /// <summary>Moves to a section's data, and returns the number of its items.</summary>
    private static int Section(Scanner file, ReadOnlySpan<byte> name)
    {
        file.Position += file.Rest.IndexOf(name) + name.Length;
        file.IsBinary = false;
        int count = file.Count("items");
        file.IsBinary = true;
        file.Bytes(file.Rest.IndexOf((byte)'\n') + 1, "data");
        return count;
    }

    private static ReadOnlySpan<int> Ints(Scanner file, int count) =>
        MemoryMarshal.Cast<byte, int>(file.Bytes(count * sizeof(int), "an element"));
}
