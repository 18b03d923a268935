namespace PxFramework.Kernels;

/// <summary>The iteration's own numbers have left the range of a double. No component is at fault, and the run ends as not converged.</summary>
internal sealed class OutOfRangeException : Exception;
