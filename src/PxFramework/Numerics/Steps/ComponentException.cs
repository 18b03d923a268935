namespace PxFramework;

/// <summary>A component threw an exception or broke its contract. The message names it and its plugin; px exits with code 3.</summary>
public sealed class ComponentException : Exception
{
    internal ComponentException(string message, Exception? innerException = null)
        : base(message, innerException)
    {
    }
}
