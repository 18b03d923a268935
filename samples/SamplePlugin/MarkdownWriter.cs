using PxFramework;
using static System.FormattableString;

namespace SamplePlugin;

/// <summary>A study's table, to paste into a report.</summary>
public sealed class MarkdownWriter : IOutputWriter
{
    /// <summary>A single solve has no table.</summary>
    public void Write(OutputContext context)
    {
    }

    public void WriteStudy(StudyContext context) => context.WriteFile($"{context.Command}.md", stream =>
    {
        using var text = new StreamWriter(stream, leaveOpen: true);
        text.WriteLine(Line(context.Table.Columns));
        text.WriteLine(Line(context.Table.Columns.Select(_ => "---")));
        foreach (IReadOnlyList<object?> row in context.Table.Rows)
        {
            text.WriteLine(Line(row));
        }
    });

    private static string Line(IEnumerable<object?> cells) =>
        $"| {string.Join(" | ", cells.Select(cell => Invariant($"{cell:G6}").Replace("|", "\\|")))} |";
}
