namespace PxFramework;

/// <summary>Reads measured values, which formulas then use by name as they use x. Section <c>data</c>.</summary>
public interface IDataSource
{
    /// <summary>Reads the data. The host calls it once for a solve, and only if a formula uses the name.</summary>
    /// <exception cref="InputException">The options, or a file that they name, have a mistake.</exception>
    IDataField Load(RunContext run);
}
