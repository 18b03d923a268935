using System.Runtime.CompilerServices;
using PxFramework.Configuration;

namespace PxFramework.Running;

/// <summary>A solution with the resolved configuration that gave it.</summary>
internal sealed record RecordedSolution(Solution Solution, Section Configuration)
{
    /// <summary>A solution knows nothing of configuration, but whoever writes it must find its own.</summary>
    private static readonly ConditionalWeakTable<Solution, Section> Configurations = [];

    public double TotalSeconds => Solution.Seconds["total"];

    public static RecordedSolution Record(Solution solution, Section configuration)
    {
        Configurations.AddOrUpdate(solution, configuration);
        return new(solution, configuration);
    }

    /// <summary>A problem that was posed in code has an empty configuration.</summary>
    public static RecordedSolution Of(Solution solution) =>
        new(solution, Configurations.TryGetValue(solution, out Section? configuration) ? configuration : new Section());
}
