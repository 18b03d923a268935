using PxFramework.Configuration;

namespace PxFramework.Running;

/// <summary>A solution with the resolved configuration that gave it.</summary>
internal sealed record RecordedSolution(Solution Solution, Section Configuration)
{
    public double TotalSeconds => Solution.Seconds["total"];
}
