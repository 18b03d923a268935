namespace PxFramework.Words;

/// <summary>Words the remedy for a name that is not known.</summary>
internal static class Spelling
{
    private const int LongestName = 64;

    /// <summary>Names the nearest valid choice if it is near enough to be a slip, and lists them all.</summary>
    public static string Suggest(string given, IEnumerable<string> valid)
    {
        string[] choices = [.. valid];
        if (choices.Length == 0)
        {
            return "There are none to choose from; remove it.";
        }

        string all = $"Choose from: {string.Join(", ", choices)}.";
        return Nearest(given, choices) is { } nearest ? $"Did you mean '{nearest}'? {all}" : all;
    }

    public static string? Nearest(string given, IEnumerable<string> choices)
    {
        string word = given[..Math.Min(given.Length, LongestName)].ToUpperInvariant();
        return choices
            .Select(choice => (choice, distance: Distance(word, choice.ToUpperInvariant())))
            .Where(pair => pair.distance <= Math.Max(word.Length, pair.choice.Length) / 2)
            .OrderBy(pair => pair.distance)
            .Select(pair => pair.choice)
            .FirstOrDefault();
    }

    /// <summary>Levenshtein's edit distance.</summary>
    private static int Distance(string from, string to)
    {
        int[] row = [.. Enumerable.Range(0, to.Length + 1)];
        foreach (char letter in from)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= to.Length; j++)
            {
                (diagonal, row[j]) = (row[j], Math.Min(diagonal + (letter == to[j - 1] ? 0 : 1), 1 + Math.Min(row[j], row[j - 1])));
            }
        }

        return row[^1];
    }
}
