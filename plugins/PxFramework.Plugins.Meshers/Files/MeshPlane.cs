using static System.FormattableString;

namespace PxFramework.Plugins.Meshers.Files;

/// <summary>Finds the coordinate plane that a mesh lies in.</summary>
internal static class MeshPlane
{
    /// <summary>The constant coordinate may vary by this share of the mesh's size.</summary>
    private const double Flatness = 1e-6;

    /// <summary>Reorders the draft's axes where that makes z constant.</summary>
    public static void LayFlat(MeshDraft draft, int[] used)
    {
        NodeList nodes = draft.Nodes;
        double Extent(List<double> axis) => used.Max(node => axis[node]) - used.Min(node => axis[node]);
        int FirstOff(List<double> level, List<double> first, List<double> second)
        {
            double tolerance = Flatness * (Extent(first) + Extent(second));
            return Array.FindIndex(used, node => Math.Abs(level[node] - level[used[0]]) > tolerance);
        }

        int off = FirstOff(nodes.Z, nodes.X, nodes.Y);
        if (off < 0)
        {
            return;
        }

        if (FirstOff(nodes.Y, nodes.X, nodes.Z) < 0)
        {
            nodes.MakeLast(nodes.Y);
            draft.Warn("lies in the x–z plane, so its x is x and its z is y, in formulas and results");
        }
        else if (FirstOff(nodes.X, nodes.Y, nodes.Z) < 0)
        {
            nodes.MakeLast(nodes.X);
            draft.Warn("lies in the y–z plane, so its y is x and its z is y, in formulas and results");
        }
        else
        {
            string Level(int node) => Invariant($"{nodes.Z[node]:G6} at {nodes.Describe(node)}");
            throw new InputException($"{draft.Source} is not flat: z is {Level(used[0])} and {Level(used[off])}. "
                + "Give a mesh in a plane of constant z, y or x.");
        }
    }
}
