namespace PxFramework.Cli;

/// <summary>Everything that is not the result goes to standard error.</summary>
internal static class Messages
{
    public static void Note(string message) => Console.Error.WriteLine(message);

    public static void Warning(string message) => Note($"warning: {message}");

    public static void Error(string message) => Note($"error: {message.Replace("\n", "\nerror: ")}");
}
