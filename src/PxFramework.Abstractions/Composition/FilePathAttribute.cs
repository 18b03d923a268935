namespace PxFramework;

/// <summary>Marks a string option as a path. The host makes it absolute, relative to the file that names it.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class FilePathAttribute : Attribute
{
    /// <summary>
    /// Whether a name without a folder stays as it is where no such file lies there, for a search of the component's
    /// own.
    /// </summary>
    public bool KeepsBareName { get; set; }
}
