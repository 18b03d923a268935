using System.Globalization;
using System.Text.Json;
using PxFramework.Configuration;
using PxFramework.Studies;

namespace PxFramework;

/// <summary>What a study of several solves found.</summary>
public sealed class Study
{
    /// <summary>
    /// Columns that no row has are left out. One with a dot is a key of an object in the row. Names head the first
    /// ones.
    /// </summary>
    internal Study(string name, Section json, IReadOnlyList<Section> rows, IEnumerable<string> columns, string[]? names = null)
    {
        Name = name;
        Json = json;
        string[] present = [.. columns.Where(column => rows.Count == 0 || rows.Any(row => Find(row, column) is not null))];
        Table = new StudyTable(
            present, [.. rows.Select(row => Array.ConvertAll(present, column => ValueOf(Find(row, column))))])
        {
            Headings = [.. names ?? [], .. present.Skip(names?.Length ?? 0)],
        };
        KeyColumns = names?.Length ?? 1;
    }

    /// <summary><c>compare</c>, <c>converge</c> or <c>sweep</c>.</summary>
    public string Name { get; }

    /// <summary>Whether every solve that it rests on converged.</summary>
    public bool Converged { get; internal init; } = true;

    /// <summary>One row for each run.</summary>
    public StudyTable Table { get; }

    /// <summary>Its figures.</summary>
    public IReadOnlyList<Chart> Charts { get; internal init; } = [];

    /// <summary>
    /// The solutions of a sweep, in order. If they do not all fit in a share of the memory, it has some from all over
    /// the sweep, and <see cref="Job.Warnings"/> says so. <see cref="Table"/> always has every run.
    /// </summary>
    public IReadOnlyList<(string Label, Solution Solution)> Solutions { get; internal init; } = [];

    /// <summary>The runs that ended in an error, which it went on without.</summary>
    public IReadOnlyList<(string Name, Exception Error)> Failures { get; internal init; } = [];

    internal Section Json { get; }

    /// <summary>Whether any run gave figures. If none did, the study must not take the place of an earlier one.</summary>
    internal bool HasResults { get; init; } = true;

    /// <summary>A few lines on how to read the table.</summary>
    internal IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The number of columns at the left that tell the rows apart.</summary>
    internal int KeyColumns { get; }

    /// <summary>The whole result, with each run's summary.</summary>
    public string ToJson() => Json.ToJson(indented: true);

    /// <summary>The table with its notes, for a terminal that is 80 columns wide.</summary>
    public override string ToString() => TableText.ToText(Table, KeyColumns, Notes);

    /// <summary>Whether an exception ends only one run, and must not cost those that are done.</summary>
    internal static bool GoesOnAfter(Exception exception) =>
        exception is InputException or ComponentException or OutOfMemoryException or OperationCanceledException;

    /// <summary>A summary has its seconds by phase.</summary>
    private static Setting? Find(Section row, string column) => column.Split('.', 2) is [var group, var key]
        ? (row[group] as Section)?[key]
        : row[column] is Section phases ? phases["total"] : row[column];

    private static object? ValueOf(Setting? cell) => cell switch
    {
        Scalar { Kind: JsonTokenType.True or JsonTokenType.False } flag => flag.Kind == JsonTokenType.True,
        Scalar { Kind: JsonTokenType.Number } number => double.Parse(number.Text, CultureInfo.InvariantCulture),
        Scalar { Kind: JsonTokenType.String } text => text.Text,
        _ => null,
    };
}
