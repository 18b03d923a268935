namespace PxFramework.Guards;

/// <summary>A result file could not be written. The disk is at fault, not the writer.</summary>
internal sealed class OutputException(string message, Exception cause) : IOException(message, cause);
