namespace PxFramework.Steps;

/// <summary>A component's name, and whether it is the default of its kind with its default options.</summary>
internal sealed record ComponentLabel(string Name, bool IsDefault);
