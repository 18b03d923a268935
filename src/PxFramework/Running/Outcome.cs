using PxFramework.Configuration;

namespace PxFramework.Running;

/// <summary>A solution with the configuration that gave it, and the time for meshing and in all.</summary>
internal sealed record Outcome(Solution Solution, Section Configuration, double MeshSeconds, double TotalSeconds);
