namespace PxFramework.Plugins.Meshers.Files;

/// <summary>One number for each cell, read only if it is wanted.</summary>
internal sealed record CellArray(string Name, bool IsInteger, Func<double[]> Read);
