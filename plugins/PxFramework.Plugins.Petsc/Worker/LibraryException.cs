namespace PxFramework.Plugins.Petsc.Worker;

/// <summary>No PETSc serves. A worker runs without px's contracts beside it, so it cannot throw their exceptions.</summary>
internal sealed class LibraryException(string message) : Exception(message);
