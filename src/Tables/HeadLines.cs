using System.Text.RegularExpressions;

namespace PxFramework.Tables;

/// <summary>The lines above a table as they are spelt, comments too, each in the ways to cut it into names.</summary>
internal sealed partial class HeadLines
{
    public const int MostNames = 1000;

    private readonly List<string[][]> lines = [];

    public static string[] Lower(string[] names) => Array.ConvertAll(names, name => name.ToLowerInvariant());

    public static string[] NamesIn(string line) =>
        [.. NameWithUnit().Matches(line).Take(MostNames).Select(match => match.Value.Trim('"', '\''))];

    /// <summary>The ways to cut a comment. In "#,y,x,k" the # heads a column of its own.</summary>
    public static string[][] ReadingsOf(string comment, byte separator)
    {
        char mark = separator == ' ' ? '\t' : (char)separator;
        string[] cells = [.. comment.Split(mark).Take(MostNames).Select(cell => cell.Trim(' ', '"', '\''))];
        return cells switch
        {
            [_] => [NamesIn(comment)],
            ["", .. var rest] => [["#", .. rest], rest, NamesIn(comment)],
            _ => [cells, NamesIn(comment)],
        };
    }

    public void Add(string[][] readings) => lines.Add(readings);

    /// <summary>A header as it is spelt. Where names and units have a line each, they are joined, as in "B (T)".</summary>
    public string[] Labels(string[] header)
    {
        bool IsHeader(string[] names) => Lower(names).SequenceEqual(header);
        string[]? Fitting(int line) => lines.ElementAtOrDefault(line)?.FirstOrDefault(names => names.Length == header.Length);
        int own = lines.FindLastIndex(readings => readings.Any(IsHeader));
        if (own < 0)
        {
            return header;
        }

        string[] spelt = lines[own].First(IsHeader);
        return Fitting(own + 1) is { } below && UnitNames.IsLineOfUnits(below) ? Joined(spelt, below)
            : Fitting(own - 1) is { } above && UnitNames.IsLineOfUnits(spelt) ? Joined(above, spelt)
            : spelt;
    }

    private static string[] Joined(string[] names, string[] units) =>
        [.. names.Zip(units, (name, unit) => unit.Trim('(', ')', '[', ']') is [_, ..] bare ? $"{name} ({bare})" : name)];

    /// <summary>Between spaces, a unit in brackets belongs to the name before it.</summary>
    [GeneratedRegex(@"[(\[][^)\]]*[)\]]?|[^,;\s]+( *(\([^)]*\)|\[[^\]]*\]?))?")]
    private static partial Regex NameWithUnit();
}
