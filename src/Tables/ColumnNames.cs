using System.Globalization;
using System.Text.RegularExpressions;

namespace PxFramework.Tables;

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
        Regex[] spellings = [Bare(), Indexed(), Geographic(), Leading(), Trailing(), Qualified()];

        // One letter may mean anything, so it takes both to name the axes.
        bool HasCompass(string axis) => header.Any(name => Compass().Match(name).Groups[axis].Success);
        spellings = HasCompass("x") && HasCompass("y") ? [.. spellings, Compass()] : spellings;
        foreach (string axis in (string[])["x", "y", "z"])
        {
            int best = spellings
                .Select(spelling => Array.FindIndex(header, name => spelling.Match(name).Groups[axis].Success))
                .FirstOrDefault(column => column >= 0, -1);
            if (best >= 0)
            {
                names[best] = axis;
            }
        }

        return names;
    }

    /// <summary>Whether a name says that its column is a coordinate, as "latitude" and "Points:2" do. "z" may be a value.</summary>
    public static bool IsCoordinate(string name) =>
        Indexed().IsMatch(name) || Geographic().IsMatch(name) || Qualified().IsMatch(name);

    /// <summary>Whether a column says which row this is, or when it was measured, though it may hold numbers.</summary>
    public static bool IsRecordKeeping(string name) => RecordKeeping().IsMatch(WithoutUnit(name));

    public static bool HasAxes(string[] header) => FindAxes(header) is not null;

    public static (int X, int Y)? FindAxes(string[] header) =>
        WithAxes(header) is var names && (Array.IndexOf(names, "x"), Array.IndexOf(names, "y")) is ( >= 0, >= 0) and var axes
            ? axes
            : null;

    /// <summary>The columns with a name that the user has given. It matches with its unit, or else without it.</summary>
    public static int[] Named(string[] header, string name)
    {
        int[] Matching(Func<string, string> form) => [.. Enumerable.Range(0, header.Length)
            .Where(column => form(header[column]).Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))];
        return Matching(whole => whole) is [_, ..] exact ? exact : Matching(WithoutUnit);
    }

    /// <summary>The column that the user has given by its number from 1, or −1.</summary>
    public static int Numbered(string? text, int width) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int number) && number >= 1 && number <= width ? number - 1 : -1;

    public static string WithoutUnit(string name) => name.Split('(', '[')[0].Trim();

    /// <summary>
    /// Whether a column numbers the rows. Names such as i and n can mean more, so they count only in a spare first
    /// column.
    /// </summary>
    public static bool IsRowNumber(string name, int column, bool hasSpareColumn) =>
        name == "#" || Identifier().IsMatch(WithoutUnit(name))
        || (column == 0 && hasSpareColumn && name is "" or "i" or "n" or "node" or "vertex" or "point");

    [GeneratedRegex(@"^((?<x>x)|(?<y>y)|(?<z>z))\s*([(\[].*)?$")]
    private static partial Regex Bare();

    /// <summary>As ParaView writes them.</summary>
    [GeneratedRegex(@"^(points|coordinates|coords)[:_ ]((?<x>0)|(?<y>1)|(?<z>2))$")]
    private static partial Regex Indexed();

    /// <summary>"UTM Northing", "decimalLatitude", "gps_lon", "UTM_E" and "coordX".</summary>
    [GeneratedRegex(@"(((?<x>easting|longitude|rechtswert)|(?<y>northing|latitude|hochwert))"
        + @"|(^|[^a-z])((?<x>lon|lng)|(?<y>lat))"
        + @"|^(utm|grid|coords?|pos)[^a-z]*((?<x>x|e|east)|(?<y>y|n|north)))([^a-z0-9]|$)")]
    private static partial Regex Qualified();

    [GeneratedRegex(@"^((?<x>e)|(?<y>n))(\s*[(\[].*|[ _](m|km|ft|utm))?$")]
    private static partial Regex Compass();

    [GeneratedRegex(@"(^|[^a-z])(id|ids|no|nr|date|datetime|timestamp)\.?$|#$|^date[^a-z]|^unnamed: |^vtk|^points_magnitude$"
        + @"|^(well|station|site|sample|borehole|name|label|fid|objectid|year)$")]
    private static partial Regex RecordKeeping();

    [GeneratedRegex(@"^((?<x>east(ing)?|lon(g|gitude)?)|(?<y>north(ing)?|lat(itude)?))([^a-z0-9]|$)")]
    private static partial Regex Geographic();

    [GeneratedRegex(@"^((?<x>x)|(?<y>y)|(?<z>z))([^a-z0-9]|coord|pos)")]
    private static partial Regex Leading();

    [GeneratedRegex(@"[^a-z0-9]((?<x>x)|(?<y>y)|(?<z>z))\s*([(\[].*)?$")]
    private static partial Regex Trailing();

    [GeneratedRegex(@"^(((node|vertex|point|element|elem|triangle|cell)[ _-]?)?(id|index|no|nr|number)\.?|element|elem|triangle|cell)$")]
    private static partial Regex Identifier();
}
