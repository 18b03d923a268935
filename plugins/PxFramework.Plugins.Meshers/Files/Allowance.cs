using PxFramework.Tables;
using static System.FormattableString;

namespace PxFramework.Plugins.Meshers.Files;

/// <summary>Holds all that one file unpacks to under the limit of a plain file, however well it is compressed.</summary>
internal sealed class Allowance
{
    private double bytes;

    /// <summary>Call it before reading the numbers. Each counts as the double that it becomes.</summary>
    public int Take(double numbers, string place)
    {
        bytes += sizeof(double) * numbers;
        return numbers >= 0 && bytes <= Scanner.MaxBytes
            ? (int)numbers
            : throw new InputException(Invariant(
                $"{place}: the arrays unpack to more than the limit of {Scanner.MaxBytes >> 20} MB; use a coarser mesh."));
    }
}
