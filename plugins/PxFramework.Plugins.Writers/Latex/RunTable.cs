namespace PxFramework.Plugins.Writers.Latex;

/// <summary>A table with a row for each run or each mesh. How a run ended is a mark on its row, and not a column.</summary>
internal static class RunTable
{
    private static readonly (string Mark, string Note)[] Marks =
        [(@"$^\dagger$", "Did not converge."), (@"$^\ddagger$", "Failed with an error.")];

    public static Tabular Of(
        IReadOnlyList<string> keys, IReadOnlyList<IReadOnlyList<object?>> rows, IReadOnlyList<string>? headings = null)
    {
        Dictionary<string, object?>[] runs =
            [.. rows.Select(row => keys.Zip(row).DistinctBy(cell => cell.First).ToDictionary())];
        IEnumerable<object?> CellsOf(string key) => runs.Select(run => run.GetValueOrDefault(key));
        string[] shown = [.. keys.Except(["converged", "failure", "reason"])
            .Where(key => CellsOf(key).Any(IsGiven)).DefaultIfEmpty(keys[0])];
        LatexColumn[] columns = [.. shown.Select(key => new LatexColumn(key, CellsOf(key)))];

        string HeadingOf(string key, LatexColumn column) =>
            headings?[keys.ToList().IndexOf(key)] is { } own && own != key ? LatexColumn.Name(own) : column.Heading;

        string[] Row(Dictionary<string, object?> run)
        {
            double Number(string key) => run.GetValueOrDefault(key) as double? ?? double.NaN;
            string[] cells = [.. shown.Zip(columns, (key, column) => key is "energyLower" or "energyUpper"
                ? LatexColumn.Bound(Number("energyLower"), Number("energyUpper"), key == "energyLower" ? -1 : 1)
                : column.Cell(run.GetValueOrDefault(key)))];
            cells[0] += MarkOf(run);
            return cells;
        }

        return new Tabular(
            string.Concat(shown.Select((key, i) => i == 0 || CellsOf(key).Any(cell => cell is string or bool) ? 'l' : 'r')),
            [[.. shown.Zip(columns, HeadingOf)], .. runs.Select(Row)],
            [.. Marks.Where(mark => runs.Any(run => MarkOf(run) == mark.Mark)).Select(mark => $"{mark.Mark} {mark.Note}")]);
    }

    private static bool IsGiven(object? cell) => cell is double number ? double.IsFinite(number) : cell is not (null or "");

    private static string MarkOf(Dictionary<string, object?> run) =>
        IsGiven(run.GetValueOrDefault("failure")) ? Marks[1].Mark
        : run.GetValueOrDefault("converged") is false ? Marks[0].Mark
        : run.GetValueOrDefault("verdict") is string verdict
            && !verdict.StartsWith("converged", StringComparison.Ordinal) ? Marks[0].Mark
        : "";
}
