using System.Text;

namespace PxFramework.Plugins.Writers.Latex;

/// <summary>A booktabs tabular, to be put in a paper's own table with \input.</summary>
/// <param name="Alignment">A letter for each column.</param>
/// <param name="Rows">The headings, and then the body, all in LaTeX.</param>
/// <param name="Notes">Lines for under the table.</param>
internal sealed record Tabular(string Alignment, IReadOnlyList<string[]> Rows, IReadOnlyList<string> Notes)
{
    public void Save(Stream stream)
    {
        int[] widths = [.. Alignment.Select((_, column) => Rows.Max(row => row[column].Length))];
        string Line(string[] row) => $@"  {string.Join(" & ", row.Select((cell, column) => cell.PadRight(widths[column])))} \\";
        string[] lines =
        [
            @"% Needs \usepackage{booktabs}.",
            $@"\begin{{tabular}}{{{Alignment}}}",
            @"  \toprule",
            Line(Rows[0]),
            @"  \midrule",
            .. Rows.Skip(1).Select(Line),
            @"  \bottomrule",
            .. Notes.Select(note =>
                FormattableString.Invariant($@"  \multicolumn{{{Alignment.Length}}}{{l}}{{\footnotesize {note}}} \\")),
            @"\end{tabular}",
        ];
        stream.Write(Encoding.UTF8.GetBytes(string.Join('\n', lines) + '\n'));
    }
}
