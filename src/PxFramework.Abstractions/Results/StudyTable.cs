namespace PxFramework;

/// <summary>The table of a study, with one row for each run.</summary>
public sealed class StudyTable
{
    internal StudyTable(IReadOnlyList<string> columns, IReadOnlyList<IReadOnlyList<object?>> rows)
    {
        Columns = columns;
        Headings = columns;
        Rows = rows;
    }

    /// <summary>The keys of the columns, which are those of a summary, such as <c>errorL2</c> or <c>fluxes.left</c>.</summary>
    public IReadOnlyList<string> Columns { get; }

    /// <summary>The same for a reader: a sweep's <c>value</c> and <c>value2</c> have the names of what it varies.</summary>
    public IReadOnlyList<string> Headings { get; internal init; }

    /// <summary>Each cell is a <see cref="double"/>, a <see cref="bool"/>, a <see cref="string"/>, or null.</summary>
    public IReadOnlyList<IReadOnlyList<object?>> Rows { get; }
}
