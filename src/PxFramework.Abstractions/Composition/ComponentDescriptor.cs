namespace PxFramework;

/// <summary>What one registration says about a component.</summary>
internal sealed record ComponentDescriptor(
    Type Contract, string Name, string Description, Type Implementation, Type? Options)
{
    /// <summary>The plugin that it came from, as messages name it.</summary>
    public string Source => $"{Implementation.Assembly.GetName().Name} ({Implementation.Assembly.Location})";
}
