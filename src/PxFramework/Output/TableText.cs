using System.Globalization;
using System.Text.Json;
using PxFramework.Configuration;
using PxFramework.Studies;

namespace PxFramework.Output;

/// <summary>A study's table, for a terminal and as CSV. Columns that no row has are left out.</summary>
internal static class TableText
{
    public static string ToText(StudyResult study)
    {
        string[] columns = Present(study);
        string[][] cells = [columns, .. study.Rows.Select(row => Array.ConvertAll(columns, column => Brief(column, Figure(row, column))))];
        int[] widths = [.. columns.Select((_, i) => cells.Max(row => row[i].Length))];
        bool[] isText = [.. columns.Select(column => study.Rows.Any(row => row[column] is Scalar { Kind: JsonTokenType.String }))];
        IEnumerable<string> lines = cells.Select(
            row => string.Join("  ", row.Select((cell, i) => isText[i] ? cell.PadRight(widths[i]) : cell.PadLeft(widths[i]))).TrimEnd());
        return string.Join(Environment.NewLine, study.Notes.Count == 0 ? lines : [.. lines, "", .. study.Notes]);
    }

    public static string ToCsv(StudyResult study)
    {
        string[] columns = Present(study);
        return string.Concat(study.Rows.Select(row => columns.Select(column => Figure(row, column)))
            .Prepend(columns.Select(Scalar.Of)).Select(row => string.Join(',', row.Select(Cell)) + "\n"));
    }

    /// <summary>A summary has its seconds by phase.</summary>
    private static Scalar? Figure(Section row, string column) => (row[column] is Section phases ? phases["total"] : row[column]) as Scalar;

    private static string[] Present(StudyResult study) =>
        [.. study.Columns.Where(column => study.Rows.Count == 0 || study.Rows.Any(row => row[column] is not null))];

    private static string Brief(string column, Scalar? value) => value switch
    {
        null or { Kind: JsonTokenType.Null } => "-",
        { Kind: JsonTokenType.True } => "yes",
        { Kind: JsonTokenType.False } => column == "guaranteed" ? "no" : "NO",
        { Kind: JsonTokenType.Number } => double.Parse(value.Text, CultureInfo.InvariantCulture).ToString(
            column is "h" or "energyError" || column.StartsWith("error", StringComparison.Ordinal)
                ? "0.00e+0" : column.StartsWith("order", StringComparison.Ordinal) ? "0.00" : column == "seconds" ? "0.000" : "g8",
            CultureInfo.InvariantCulture),
        _ => column == "failure" ? "see below" : value.Text.ReplaceLineEndings(" "),
    };

    /// <summary>An apostrophe keeps a spreadsheet from running text that starts like a formula.</summary>
    private static string Cell(Scalar? value)
    {
        if (value is not { Kind: JsonTokenType.String, Text: var text })
        {
            return value is null or { Kind: JsonTokenType.Null } ? "" : value.Text;
        }

        text = text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{text}" : text;
        return text.Any(letter => letter is ',' or ';' or '"' || char.IsControl(letter)) ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
    }
}
