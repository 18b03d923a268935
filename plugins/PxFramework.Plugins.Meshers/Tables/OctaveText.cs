using System.Text;
using PxFramework.Plugins.Meshers.Files;

namespace PxFramework.Plugins.Meshers.Tables;

/// <summary>The text that Octave's plain <c>save</c> writes: one or more variables, each after comments that give its name and type.</summary>
internal static class OctaveText
{
    private const int LongestRange = 100_000_000;

    private static ReadOnlySpan<byte> Marker => "# name: "u8;

    /// <summary>Each variable by name, as a scanner that stands at its comments and ends with it. None if it is no such file.</summary>
    public static Dictionary<string, Scanner> Split(Scanner file)
    {
        var variables = new Dictionary<string, Scanner>(StringComparer.OrdinalIgnoreCase);
        if (!file.Rest.StartsWith("# "u8) || file.Rest.IndexOf("# type: "u8) < 0)
        {
            return variables;
        }

        byte[] text = file.Rest.ToArray();
        for (int start = text.AsSpan().IndexOf(Marker), end; start >= 0 && start < text.Length; start = end)
        {
            start += Marker.Length;
            end = text.AsSpan(start).IndexOf(Marker) is >= 0 and var length ? start + length : text.Length;
            var part = new Scanner(file.Name, text.AsMemory(0, end)) { Position = start };
            variables[Encoding.Latin1.GetString(part.RestOfLine()).Trim()] = part;
        }

        return variables;
    }

    public static Table Read(Scanner variable, bool holdsIndices)
    {
        if (variable.Rest.IndexOf("# base, limit, increment"u8) >= 0)
        {
            (double first, double last, double step) = (variable.Number("a range"), variable.Number("a range"), variable.Number("a range"));
            return (last - first) / step is >= 0 and < LongestRange and var steps
                ? Table.WithoutLines(variable.Name, 1, [.. Enumerable.Range(0, (int)steps + 1).Select(i => first + i * step)])
                : throw variable.Error("the range is empty or too long; save it as a matrix");
        }

        if (variable.Rest.IndexOf("# ndims: 2"u8) < 0)
        {
            return TextTable.Read(variable, holdsIndices);
        }

        // Integer and logical matrices come as their size, and then column by column.
        (int rows, int columns, var values) = (variable.Count("rows"), variable.Count("columns"), new List<double>());
        while (values.Count < (long)rows * columns)
        {
            values.Add(variable.Number("an entry of the matrix"));
        }

        return Table.WithoutLines(variable.Name, columns, Table.WithoutLines(variable.Name, rows, values).Transposed().Values);
    }
}
