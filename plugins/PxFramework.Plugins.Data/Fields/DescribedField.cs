namespace PxFramework.Plugins.Data.Fields;

/// <summary>A field that also says how its file was read.</summary>
internal sealed class DescribedField(IDataField inner, string reading) : IDataField
{
    public string Description => $"{inner.Description} ({reading})";

    public double At(double x, double y) => inner.At(x, y);

    public double Nearest(double x, double y) => inner.Nearest(x, y);
}
