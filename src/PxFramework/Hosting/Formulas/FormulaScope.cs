namespace PxFramework.Formulas;

/// <summary>The names that a formula may use beside x, y, the constants and the functions.</summary>
/// <param name="Parameters">Named numbers.</param>
internal sealed record FormulaScope(IReadOnlyDictionary<string, double> Parameters)
{
    /// <summary>Named functions of x and y.</summary>
    public IReadOnlyDictionary<string, Func<double, double, double>> Data { get; init; } =
        new Dictionary<string, Func<double, double, double>>();

    /// <summary>Up to two more variables, such as the normal's parts. A parameter or data of the same name comes first.</summary>
    public string[] Variables { get; init; } = [];
}
