namespace PxFramework;

/// <summary>A component read p or log a where the law is no power law. The host refuses that component by name.</summary>
internal sealed class PowerLawException() : InvalidOperationException(
    "p and log a describe only the power law with p > 1; ask the law instead.");
