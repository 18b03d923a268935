namespace PxFramework;

/// <summary>Marks a string option as a path. The host makes it absolute, relative to the file that names it.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class FilePathAttribute : Attribute;
