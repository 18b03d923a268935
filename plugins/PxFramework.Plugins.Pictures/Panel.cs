using static System.FormattableString;

namespace PxFramework.Plugins.Pictures;

/// <summary>One field of one solution, in a figure that may show several.</summary>
internal sealed record Panel(string Label, Solution Solution, PictureField Field)
{
    public bool ShowsEdges => Field == PictureField.Mesh;

    /// <summary>Hatching would pass for edges, so it is left out where those are shown.</summary>
    public bool ShowsRigidZones => Solution.RigidArea > 0 && !ShowsEdges;

    /// <summary>The title for a solution's mesh.</summary>
    public static string Describe(Solution solution) => Invariant($"{solution.Mesh.VertexCount:N0} vertices")
        + (solution.Bounds is { Error: < double.PositiveInfinity and var size }
            ? Invariant($", energy error {size:0.0e+0}") : "");
}
