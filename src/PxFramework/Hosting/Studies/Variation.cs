using System.Globalization;
using PxFramework.Configuration;
using static System.FormattableString;

namespace PxFramework.Studies;

/// <summary>One key of a sweep, and its values as they are written.</summary>
internal sealed record Variation(string Key, IReadOnlyList<string> Values)
{
    /// <summary>A sweep keeps the summary of every run.</summary>
    public const int MostRuns = 10_000;

    /// <summary>The key as a picture shows it.</summary>
    public string Name => Key.Split('.') is [("problem" or "parameters"), var name] ? name : Key;

    /// <exception cref="InputException">It is not key.path=v1,v2,… or key.path=A:B:N.</exception>
    public static Variation Parse(string text)
    {
        if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } key, var list]
            || Assignments.Split(list) is var values && values.Contains(""))
        {
            throw new InputException(
                $"the sweep {text}: write key.path=v1,v2,… or key.path=A:B:N, as in problem.p=1.15,4,50 or problem.p=2:5:7.");
        }

        return new(key, [.. values.SelectMany(value => Expand(value, text))]);
    }

    /// <summary>Names a run by its values, as in "G = 2, tau = 0.3".</summary>
    public static string Label(IEnumerable<Variation> variations, IEnumerable<string> values) =>
        string.Join(", ", variations.Zip(values, (variation, value) => $"{variation.Name} = {value}"));

    public static double? NumberOf(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            && double.IsFinite(number) ? number : null;

    /// <summary>
    /// A:B:N is N evenly spaced values from A to B. Fourteen digits keep 0.3 from being 0.30000000000000004.
    /// </summary>
    private static IEnumerable<string> Expand(string value, string whole)
    {
        double?[] parts = Array.ConvertAll(value.Split(':'), NumberOf);
        if (parts.Length == 1 || parts.Contains(null))
        {
            return [value];
        }

        if (parts is not [{ } first, { } last, >= 2 and <= MostRuns and { } count] || !double.IsInteger(count))
        {
            throw new InputException(
                Invariant($"the sweep {whole}: {value} must be A:B:N, ")
                + Invariant($"where the number of values N is whole and from 2 to {MostRuns}."));
        }

        return Enumerable.Range(0, (int)count)
            .Select(i => double.Lerp(first, last, i / (count - 1)) is var at
                && (i == 0 || i == count - 1 || Math.Abs(at) > 1e-14 * Math.Abs(last - first)) ? at : 0)
            .Select(number => number.ToString("g14", CultureInfo.InvariantCulture));
    }
}
