namespace PxFramework;

/// <summary>A mistake that the user can mend. The message says where, what, and the remedy; px prints it and exits with code 2.</summary>
/// <param name="message">One line for each mistake.</param>
/// <param name="innerException">The cause, if any.</param>
public sealed class InputException(string message, Exception? innerException = null) : Exception(message, innerException);
