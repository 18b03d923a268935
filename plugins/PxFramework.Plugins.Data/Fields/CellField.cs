namespace PxFramework.Plugins.Data.Fields;

/// <summary>Constant on each of the triangles of another field.</summary>
internal sealed class CellField(TriangleField triangles, double[] values, string description) : IDataField
{
    public string Description => description;

    public double At(double x, double y) => triangles.TriangleAt(x, y) is >= 0 and var t ? values[t] : double.NaN;

    public double Nearest(double x, double y) => values[triangles.NearestTriangle(x, y)];
}
