namespace PxFramework.Tables;

/// <summary>Weighs separators by how many numbers they cut out of a table's first lines.</summary>
internal static class Separators
{
    public const int SampleLines = 200;

    /// <summary>
    /// The first guess, unless another separator gives more numbers. The spaces in a timestamp or an address do not.
    /// </summary>
    /// <param name="guess">What the rows that have only numbers suggest.</param>
    /// <param name="measure">Cuts the sample by a separator, and counts each line's cells and numbers.</param>
    public static byte Best(byte guess, Func<byte, IEnumerable<(int Cells, int Numbers)>> measure)
    {
        byte best = guess;
        int most = Score(measure(guess));
        foreach (byte separator in "\t;|,"u8)
        {
            int score = Score(measure(separator));
            if (score > most)
            {
                best = separator;
                most = score;
            }
        }

        return best;
    }

    /// <summary>The numbers in rows of one width. A line with a single number may be a title.</summary>
    private static int Score(IEnumerable<(int Cells, int Numbers)> lines)
    {
        var byWidth = new Dictionary<int, int>();
        int most = 0;
        foreach ((int cells, int numbers) in lines)
        {
            byWidth[cells] = byWidth.GetValueOrDefault(cells) + (numbers >= 2 ? numbers : 0);
            most = Math.Max(most, byWidth[cells]);
        }

        return most;
    }
}
