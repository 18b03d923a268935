namespace PxFramework;

/// <summary>What one registration says about a component.</summary>
internal sealed record ComponentDescriptor(Type Contract, string Name, string Description, Type Implementation, Type? Options);
