namespace PxFramework.Cli;

/// <summary>The result goes to standard output, and everything else to standard error.</summary>
internal static class Messages
{
    /// <summary>Messages quote users' files, whose control characters a terminal would obey.</summary>
    public static void Note(string message) =>
        Console.Error.WriteLine(
            string.Concat(message.Select(letter => char.IsControl(letter) && letter is not ('\n' or '\r' or '\t') ? '?' : letter)));

    /// <summary>JSON is UTF-8, whatever the locale says.</summary>
    public static void Json(Configuration.Setting result)
    {
        using Stream output = Console.OpenStandardOutput();
        output.Write(System.Text.Encoding.UTF8.GetBytes(result.ToJson(indented: true) + Environment.NewLine));
    }

    public static void Warning(string message) => Note($"warning: {message}");

    public static void Error(string message) => Note($"error: {message.Replace("\n", "\nerror: ")}");
}
