using PxFramework.Discretization;
using PxFramework.Materials;
using static System.FormattableString;

namespace PxFramework.Fluxes;

/// <summary>
/// Finds boundaries whose flux is more than a bounded law can carry through their length. The true u then jumps at the
/// boundary, and the mesh spreads that jump over a layer of triangles, which is longer than the boundary.
/// </summary>
internal static class Overflow
{
    /// <summary>The accuracy that a resolved flux has.</summary>
    private const double Slack = 1e-3;

    /// <summary>Returns the names, each with a warning.</summary>
    public static IEnumerable<(string Name, string Warning)> Find(
        Mesh mesh, ScaledLaw law, BoundaryParts boundary, IReadOnlyDictionary<string, double> fluxes)
    {
        foreach (BoundaryPart part in boundary.Parts.Where(part => !law.IsPowerLaw && part.Natural.Length == 0))
        {
            double most = boundary.FixedSides
                .Where(side => part.Fixed.Contains(Sides.Key(mesh.Corners, side)))
                .Sum(side => law.BoundOn(side / 3) * mesh.Distance(mesh.Corners[side], mesh.Corners[Sides.Next(side)]));
            if (most > 0 && Math.Abs(fluxes[part.Name]) > (1 + Slack) * most)
            {
                yield return (part.Name,
                    Invariant($"The flux through {part.Name} is {Math.Abs(fluxes[part.Name]):G5}, but the law can carry at most ")
                    + Invariant($"{most:G5} there. The true u does not reach its boundary value, and jumps to it; ")
                    + "refine the mesh there, or lower the difference between the boundary values.");
            }
        }
    }
}
