using System.Text.RegularExpressions;
using PxFramework.Text;

namespace PxFramework.Tables;

/// <summary>1,234 may be a thousand and more. Such a table is refused, unless another of its numbers, or its separator, settles it.</summary>
internal sealed partial class DecimalMarks(Scanner file)
{
    private (int Position, string Text)? point, comma;
    private bool sawDecimal;
    private bool sawPlain;

    public void Note(ReadOnlySpan<byte> number)
    {
        int mark = number.IndexOfAny(".,"u8);
        sawPlain |= mark < 0;
        if (mark >= 0 && (!sawDecimal || (number[mark] == '.' ? point : comma) is null))
        {
            string text = TextDecoding.Decode(number);
            sawDecimal |= !Grouped().IsMatch(text);
            (number[mark] == '.' ? ref point : ref comma) ??= (file.Position, text);
        }
    }

    /// <summary>With semicolons the usual decimal mark is a comma, and otherwise a point. Indices have none.</summary>
    public void Check(byte separator, bool holdsIndices)
    {
        if (point is { } withPoint && comma is { } withComma)
        {
            throw new InputException(
                $"{file.Place(Math.Max(withPoint.Position, withComma.Position))}: '{withPoint.Text}' and '{withComma.Text}' have different decimal marks; use one, with no thousands separators.");
        }

        if ((point ?? comma) is { } marked && !sawDecimal && sawPlain && (holdsIndices || (separator == ';') == (point is not null)))
        {
            throw new InputException(
                $"{file.Place(marked.Position)}: '{marked.Text}' may be a decimal or have a thousands separator; save the table without thousands separators, or with more decimals.");
        }
    }

    [GeneratedRegex(@"^-?[1-9]\d{0,2}([.,]\d{3})+$")]
    private static partial Regex Grouped();
}
