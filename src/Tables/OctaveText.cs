using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace PxFramework.Tables;

/// <summary>The text that Octave's plain <c>save</c> writes: one or more variables, each after comments that give its name and type.</summary>
internal static partial class OctaveText
{
    private const int LongestRange = 100_000_000, LongestHead = 200;

    private static ReadOnlySpan<byte> Marker => "# name: "u8;

    /// <summary>Each variable by name, as a scanner that stands at its comments and ends with it. None if it is no such file.</summary>
    public static Dictionary<string, Scanner> Split(Scanner file)
    {
        var variables = new Dictionary<string, Scanner>(StringComparer.Ordinal);
        if (!file.Rest.StartsWith("# "u8) || file.Rest.IndexOf("# type: "u8) < 0)
        {
            return variables;
        }

        // The parts of a struct, a cell or an object look like variables, and follow it. So do the values that a function
        // handle has captured, and the content of what find returns.
        byte[] text = file.Rest.ToArray();
        long parts = 0;
        string? awaited = null;
        for (int start = text.AsSpan().IndexOf(Marker), end; start >= 0 && start < text.Length; start = end)
        {
            start += Marker.Length;
            end = EndOfPart(text, start);
            var part = new Scanner(file.Name, text.AsMemory(0, end)) { Position = start };
            string name = Encoding.Latin1.GetString(part.RestOfLine())
                .Trim(), head = Encoding.Latin1.GetString(part.Rest[..Math.Min(part.Rest.Length, LongestHead)]);
            if (parts == 0 || awaited is not null)
            {
                variables[awaited ?? name] = part;
            }

            awaited = parts == 0 && head.Contains("lazy_index", StringComparison.Ordinal) ? name : null;
            parts = Math.Max(0, parts - 1) + PartsOf(head, part.Rest);
        }

        return variables;
    }

    /// <summary>Whether the variable is a matrix that is written as any text table is.</summary>
    public static bool IsRowByRow(Scanner variable) =>
        variable.Rest.IndexOf("# type: matrix"u8) >= 0 && variable.Rest.IndexOf("# ndims:"u8) < 0;

    public static Table Read(Scanner variable, bool holdsIndices)
    {
        if (variable.Rest.IndexOf("# type: "u8) is >= 0 and var at
            && !Numeric().IsMatch(Encoding.Latin1.GetString(variable.Rest[at..][..Math.Min(LongestHead, variable.Rest.Length - at)])))
        {
            throw variable.Error("this variable is not a plain matrix; save it as one, with full or double");
        }

        if (variable.Rest.IndexOf("# base, limit, increment"u8) >= 0)
        {
            double first = variable.Number("a range");
            double last = variable.Number("a range");
            double step = variable.Number("a range");
            return (last - first) / step is >= 0 and < LongestRange and var steps
                ? Table.WithoutLines(variable.Name, 1, [.. Enumerable.Range(0, (int)steps + 1).Select(i => first + i * step)])
                : throw variable.Error("the range is empty or too long; save it as a matrix");
        }

        if (variable.Rest.IndexOf("# ndims: 2"u8) < 0)
        {
            return TextTable.Read(variable, holdsIndices);
        }

        // Integer and logical matrices come as their size, and then column by column.
        int rows = variable.Count("rows");
        int columns = variable.Count("columns");
        var values = new List<double>();
        while (values.Count < (long)rows * columns)
        {
            values.Add(variable.Number("an entry of the matrix"));
        }

        return Table.WithoutLines(variable.Name, columns, Table.WithoutLines(variable.Name, rows, values).Transposed().Values);
    }

    /// <summary>Where the next name begins. The letters of a string are passed over, because they may spell one.</summary>
    private static int EndOfPart(byte[] text, int start)
    {
        string head = Encoding.Latin1.GetString(text, start, Math.Min(LongestHead, text.Length - start));
        if (Letters().Match(head) is { Success: true } match)
        {
            start = (int)Math.Min(
                text.Length, start + match.Length + long.Parse(match.Groups["count"].Value, CultureInfo.InvariantCulture));
        }

        return text.AsSpan(start).IndexOf(Marker) is >= 0 and var length ? start + length : text.Length;
    }

    /// <summary>A handle's count follows its formula, which can have any length.</summary>
    private static long PartsOf(string head, ReadOnlySpan<byte> whole)
    {
        Match match = Container()
            .Match(head.Contains("function handle", StringComparison.Ordinal) ? Encoding.Latin1.GetString(whole) : head);
        double count = match.Groups["count"].Captures
            .Aggregate(1.0, (product, factor) => product * double.Parse(factor.Value, CultureInfo.InvariantCulture));
        return match.Success ? (int)count : 0;
    }

    [GeneratedRegex(@"^[^\r\n]*\s+# type: (global )?(sq_)?string\s+# elements: 1\s+# length: (?<count>[0-9]{1,9})")]
    private static partial Regex Letters();

    [GeneratedRegex("""
        ^\s*\#\ type:\ (global\ )?(
          lazy_index
        | ((scalar\ )?struct|class|function\ handle)\s((?!\#\ name:\ )[\s\S])*?(?<=[\r\n])\#\ length:\ (?<count>[0-9]{1,9})
        | cell\s+\#\ rows:\ (?<count>[0-9]{1,9})\s+\#\ columns:\ (?<count>[0-9]{1,9})
        | cell\s+\#\ ndims:\ [0-9]+\s*[\r\n](\ (?<count>[0-9]{1,9}))+)
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Container();

    [GeneratedRegex(@"^# type: (global )?((u?int[0-9]+ |float |bool )?(matrix|scalar)|(double_)?range|null_matrix|bool)\s", RegexOptions.IgnoreCase)]
    private static partial Regex Numeric();
}
