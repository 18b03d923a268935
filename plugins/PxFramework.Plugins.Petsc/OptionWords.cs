using System.Text.RegularExpressions;

namespace PxFramework.Plugins.Petsc;

/// <summary>Reads linearSolver.options as PETSc reads a command line.</summary>
internal static partial class OptionWords
{
    /// <summary>An item that starts with an option's name is split at spaces outside quotes. A value stays whole.</summary>
    public static string[] Split(IEnumerable<string> items) =>
        [.. items.SelectMany(item => IsName(item.TrimStart()) ? Word().Matches(item).Select(Unquote) : [item])];

    /// <summary>The words that are neither a name nor its value. PETSc skips them without a trace.</summary>
    public static IEnumerable<string> Strays(string[] words) =>
        words.Where((word, i) => !IsName(word) && !string.IsNullOrWhiteSpace(word) && (i == 0 || !IsName(words[i - 1])));

    private static bool IsName(string word) => Name().IsMatch(word);

    private static string Unquote(Match word) => word.Groups["text"].Value;

    [GeneratedRegex("^--?[A-Za-z]")]
    private static partial Regex Name();

    [GeneratedRegex("""
        "(?<text>[^"]*)"|'(?<text>[^']*)'|(?<text>\S+)
        """)]
    private static partial Regex Word();
}
