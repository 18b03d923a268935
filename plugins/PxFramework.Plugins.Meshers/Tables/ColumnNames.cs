using System.Text.RegularExpressions;

namespace PxFramework.Plugins.Meshers.Tables;

/// <summary>What the lower-case names in a header mean.</summary>
internal static partial class ColumnNames
{
    /// <summary>
    /// Renames the column that best names each axis. "x (m)", "coord_x" and "easting" all name x, but beside a plain "x",
    /// "flux_x" does not.
    /// </summary>
    public static string[] WithAxes(string[] header)
    {
        string[] names = [.. header];
        foreach (string axis in (string[])["x", "y", "z"])
        {
            int best = new[] { Bare(), Geographic(), Leading(), Trailing() }
                .Select(spelling => Array.FindIndex(header, name => spelling.Match(name).Groups[axis].Success))
                .FirstOrDefault(column => column >= 0, -1);
            if (best >= 0)
            {
                names[best] = axis;
            }
        }

        return names;
    }

    public static bool HasAxes(string[] header) => WithAxes(header) is var names && names.Contains("x") && names.Contains("y");

    /// <summary>Whether a column numbers the rows. Names such as i and n can mean more, so they count only in a spare first column.</summary>
    public static bool IsRowNumber(string name, int column, bool hasSpareColumn) =>
        Identifier().IsMatch(name) || (column == 0 && hasSpareColumn && name is "" or "i" or "n" or "node" or "vertex" or "point");

    [GeneratedRegex(@"^((?<x>x)|(?<y>y)|(?<z>z))\s*([(\[].*)?$")]
    private static partial Regex Bare();

    [GeneratedRegex(@"^((?<x>east(ing)?|lon(g|gitude)?)|(?<y>north(ing)?|lat(itude)?))([^a-z0-9]|$)")]
    private static partial Regex Geographic();

    [GeneratedRegex(@"^((?<x>x)|(?<y>y)|(?<z>z))([^a-z0-9]|coord|pos)")]
    private static partial Regex Leading();

    [GeneratedRegex(@"[^a-z0-9]((?<x>x)|(?<y>y)|(?<z>z))\s*([(\[].*)?$")]
    private static partial Regex Trailing();

    [GeneratedRegex(@"^(((node|vertex|point|element|elem|triangle|cell)[ _-]?)?(id|index|no|nr|number)\.?|element|elem|triangle|cell)$")]
    private static partial Regex Identifier();
}
