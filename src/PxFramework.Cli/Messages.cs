namespace PxFramework.Cli;

/// <summary>The result goes to standard output, and everything else to standard error.</summary>
internal static class Messages
{
    /// <summary>Messages quote users' files, whose control characters a terminal would obey.</summary>
    public static void Note(string message) =>
        Console.Error.WriteLine(
            string.Concat(message.Select(letter => char.IsControl(letter) && letter is not ('\n' or '\r' or '\t') ? '?' : letter)));

    /// <summary>JSON is UTF-8, whatever the locale says.</summary>
    public static void Json(string result)
    {
        using Stream output = Console.OpenStandardOutput();
        output.Write(System.Text.Encoding.UTF8.GetBytes(result + Environment.NewLine));
    }

    /// <summary>Writes files, and tells of them and of each failure. Returns the exit code that they call for.</summary>
    public static int Write(string folder, Func<Action<Exception>, IReadOnlyList<string>> write)
    {
        var failures = new List<Exception>();
        if (write(failures.Add) is { Count: > 0 } names)
        {
            Note($"wrote {string.Join(", ", names)} to {folder}");
        }

        failures.ForEach(failure => Error(ExitCode.Explain(failure).Message));
        return failures.Count == 0 ? ExitCode.Success : ExitCode.Failure;
    }

    public static void Warnings(Job job) => job.Warnings.ToList().ForEach(warning => Note($"warning: {warning}"));

    public static void Error(string message) => Note($"error: {message.Replace("\n", "\nerror: ")}");
}
