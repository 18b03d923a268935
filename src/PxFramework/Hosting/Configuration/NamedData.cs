namespace PxFramework.Configuration;

/// <summary>One entry of the <c>data</c> section, as formulas see it.</summary>
/// <param name="name">Its key.</param>
/// <param name="source">The component that reads it.</param>
/// <param name="outside">The value outside the data: NaN for the nearest one, and null to refuse such a point.</param>
internal sealed class NamedData(string name, IDataSource source, double? outside)
{
    private readonly Lock gate = new();
    private IDataField? data;

    public string Name => name;

    public string Description => data?.Description ?? "not used";

    /// <summary>Reads the data, unless that is done already.</summary>
    public void Load(RunContext run) => data ??= source.Load(run);

    /// <exception cref="InputException">The point is outside the data, and nothing is set for that.</exception>
    public double At(double x, double y)
    {
        // A law's formula asks from several threads.
        using Lock.Scope turn = gate.EnterScope();
        double value = data!.At(x, y);
        return !double.IsNaN(value) ? value : outside switch
        {
            null => throw new InputException(
                $"data.{name} has no value at {Place.Of(x, y)}: it is {data.Description}. "
                + $"Extend the data, or set data.{name}.outside to a number or to nearest."),
            double.NaN => data.Nearest(x, y),
            _ => outside.Value,
        };
    }
}
