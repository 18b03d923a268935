using PxFramework.Tables;
using static System.FormattableString;

namespace PxFramework.Plugins.Data;

/// <summary>Numbers that stand for no value, in a table of x, y and a value.</summary>
internal static class MissingCodes
{
    /// <summary>Codes of this size are a float's limits or fill values, which programs print to different digits.</summary>
    private const double Huge = 1e20;

    private static readonly double[] Usual =
    [
        99, 99.9, 99.99, 999, 999.25, 999.9, 999.99, 8888, 9999, 9999.9, 9999.99,
        32767, 32768, 65535, 99999, 999999, 9999999, 2147483647, 2147483648,
    ];

    /// <summary>Turns the code into NaN.</summary>
    public static void Blank(Table table, double code)
    {
        double slack = Math.Abs(code) >= Huge ? 1e-5 * Math.Abs(code) : 0;
        for (int i = 2; i < table.Values.Count; i += 3)
        {
            if (Math.Abs(table.Values[i] - code) <= slack)
            {
                table.Values[i] = double.NaN;
            }
        }
    }

    /// <summary>Warns if the least or greatest value is a usual code, further from the rest than those are spread.</summary>
    public static void WarnOfUsual(Table table, RunContext run)
    {
        IEnumerable<double> values = table.Column(2).Where(double.IsFinite);
        foreach (double code in new[] { values.DefaultIfEmpty().Min(), values.DefaultIfEmpty().Max() }.Where(IsUsual))
        {
            IEnumerable<double> others = values.Where(value => value != code).DefaultIfEmpty(code);
            double least = others.Min();
            double most = others.Max();
            if (Math.Max(least - code, code - most) > Math.Max(most - least, Math.Abs(code) / 2))
            {
                string place = table.PlaceOf(table.Column(2).TakeWhile(value => value != code).Count());
                run.Warn(Invariant($"{place} has the value {code}, far from the others, which go from {least:G7} to {most:G7}. ")
                    + Invariant($"It is read as a number; if it stands for no value, set \"missing\" to {code}."));
            }
        }
    }

    private static bool IsUsual(double value) => Math.Abs(value) >= Huge || (Usual.Contains(Math.Abs(value)) && value != 99);
}
