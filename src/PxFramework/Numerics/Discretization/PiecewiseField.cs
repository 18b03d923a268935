using System.Runtime.CompilerServices;

namespace PxFramework.Discretization;

/// <summary>A coefficient over the whole mesh, with each region's own field where it has one.</summary>
/// <param name="mesh">The mesh.</param>
/// <param name="fields">The problem's field, and then the regions'.</param>
/// <param name="owners">The field of each triangle, or null if there is only one.</param>
internal sealed class PiecewiseField(Mesh mesh, CheckedField[] fields, int[]? owners)
{
    /// <summary>Whether it can differ within one triangle.</summary>
    public bool Varies { get; } = Array.Exists(fields, one => one.Varies);

    /// <summary>The value that it has everywhere, if it is one number.</summary>
    public double? Constant => fields is [{ IsConstant: true } only] ? only.At(default) : null;

    public CheckedField On(int triangle) => fields[owners?[triangle] ?? 0];

    /// <summary>See <see cref="CheckedField.Probe"/>. s and t are the weights of corners 1 and 2.</summary>
    public double Probe(int triangle, double s, double t) => On(triangle).Probe(mesh.PointIn(triangle, s, t), triangle);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] AtBarycentres()
    {
        var values = new double[mesh.TriangleCount];
        if (Constant is { } constant)
        {
            Array.Fill(values, constant);
            return values;
        }

        for (int t = 0; t < values.Length; t++)
        {
            values[t] = On(t).At(mesh.Barycentre(t), t);
        }

        return values;
    }
}
