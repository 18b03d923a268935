namespace PxFramework.Plugins.Meshers.Matlab;

/// <summary>A variable of a MAT-file, read only if it is wanted.</summary>
/// <param name="Read">Its matrix. It refuses a variable that has a fault.</param>
/// <param name="Fault">What it is in the place of a full real matrix, with the remedy.</param>
internal sealed record MatVariable(Func<Matrix> Read, string? Fault = null)
{
    public const string Sparse = "is sparse; convert it with full";
    public const string Complex = "is complex; convert it with real";
    public const string ManyDimensions = "has more than two dimensions; reshape it to a matrix";

    public bool IsMatrix => Fault is null;

    /// <summary>The fault of a variable of this MATLAB class.</summary>
    public static string OfClass(string name) => $"is of class {name}; save it as a matrix of numbers, or rename it";

    public static MatVariable Unreadable(string path, string name, string fault) =>
        new(() => throw new InputException($"{path}, variable {name} {fault}."), fault);
}
