namespace PxFramework;

/// <summary>The table of a study, with one row for each run.</summary>
public sealed class StudyTable
{
    internal StudyTable(IReadOnlyList<string> columns, IReadOnlyList<IReadOnlyList<object?>> rows)
    {
        Columns = columns;
        Rows = rows;
    }

    /// <summary>The headings, which are keys of a summary, such as <c>errorL2</c> or <c>fluxes.left</c>.</summary>
    public IReadOnlyList<string> Columns { get; }

    /// <summary>Each cell is a <see cref="double"/>, a <see cref="bool"/>, a <see cref="string"/>, or null.</summary>
    public IReadOnlyList<IReadOnlyList<object?>> Rows { get; }
}
