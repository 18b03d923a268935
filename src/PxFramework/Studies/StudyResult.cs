using PxFramework.Configuration;

namespace PxFramework.Studies;

/// <summary>What a study of several solves found.</summary>
/// <param name="Json">The whole result.</param>
/// <param name="Rows">The rows of its table.</param>
/// <param name="Columns">The keys of the rows that the table shows.</param>
internal sealed record StudyResult(Section Json, IReadOnlyList<Section> Rows, string[] Columns)
{
    /// <summary>Whether every solve that the study rests on converged.</summary>
    public bool Converged { get; init; } = true;

    /// <summary>The solves that ended in an error, which the study went on without.</summary>
    public IReadOnlyList<(string Name, Exception Error)> Failures { get; init; } = [];

    public Chart? Chart { get; init; }

    public IReadOnlyList<(string Label, Solution Solution)> Solutions { get; init; } = [];

    /// <summary>A few lines on how to read the table.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];
}
