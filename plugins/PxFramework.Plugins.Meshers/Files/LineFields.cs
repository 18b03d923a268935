using PxFramework.Tables;

namespace PxFramework.Plugins.Meshers.Files;

/// <summary>The numbers on one line after another, for formats in which a line may carry more than is needed.</summary>
/// <param name="file">The file.</param>
/// <param name="commasSeparate">Whether a comma is a separator, and not a decimal mark.</param>
internal sealed class LineFields(Scanner file, bool commasSeparate)
{
    private readonly List<double> fields = [];

    public int Count => fields.Count;

    public double this[Index index] => fields[index];

    /// <summary>Reads the next line, which must have at least <paramref name="least"/> numbers.</summary>
    public LineFields Next(int least, string wanted)
    {
        ReadOnlySpan<byte> line = file.Line();
        line = line.IndexOf((byte)'#') is >= 0 and var comment ? line[..comment] : line;
        fields.Clear();
        foreach (Range range in line.SplitAny(commasSeparate ? " \t,"u8 : " \t"u8))
        {
            if (!line[range].IsEmpty)
            {
                fields.Add(Numerals.TryParse(line[range], out double value) && double.IsFinite(value)
                    ? value
                    : throw file.Unexpected(line[range], wanted));
            }
        }

        return fields.Count >= least ? this : throw file.Unexpected(line, wanted);
    }

    public long Whole(Index index) =>
        Numerals.IsWhole(fields[index])
            ? (long)fields[index]
            : throw file.Error(FormattableString.Invariant($"{fields[index]} should be a whole number; correct it or the count above it"));

    public int Label(Index index) => file.Label(Whole(index));

    /// <summary>A count that is too small would otherwise drop part of the mesh without a word.</summary>
    public void ExpectEnd()
    {
        if (!file.Word().IsEmpty)
        {
            throw file.Error("there are more lines than the count at the top announces; correct the count");
        }
    }
}
