namespace PxFramework.Cli;

/// <summary>Everything that is not the result goes to standard error.</summary>
internal static class Messages
{
    /// <summary>Messages quote users' files, whose control characters a terminal would obey.</summary>
    public static void Note(string message) =>
        Console.Error.WriteLine(
            string.Concat(message.Select(letter => char.IsControl(letter) && letter is not ('\n' or '\r' or '\t') ? '?' : letter)));

    public static void Warning(string message) => Note($"warning: {message}");

    public static void Error(string message) => Note($"error: {message.Replace("\n", "\nerror: ")}");
}
