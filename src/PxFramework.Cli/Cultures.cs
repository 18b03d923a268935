using System.Globalization;

namespace PxFramework.Cli;

/// <summary>
/// px's own numbers are the same in every locale. A plugin may want a named culture, whose data takes a while to load
/// and is not
/// on every machine, so it is used only where both can be.
/// </summary>
internal static class Cultures
{
    private static readonly string[] LibraryFolders =
        ["/usr/lib/x86_64-linux-gnu", "/usr/lib/aarch64-linux-gnu", "/usr/lib64", "/usr/lib", "/usr/local/lib"];

    /// <summary>It must come before anything that touches a culture.</summary>
    public static void Choose(string[] arguments)
    {
        if (!Array.Exists(arguments, MentionsPlugins) || !HasCultureData())
        {
            AppContext.SetSwitch("System.Globalization.Invariant", true);
        }

        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
    }

    private static bool MentionsPlugins(string argument)
    {
        const int LargestConfig = 16 << 20;
        try
        {
            // A pipe has no length, and must be left for the reader. Zeros are the other half of UTF-16.
            string text = File.Exists(argument) && new FileInfo(argument).Length is > 0 and < LargestConfig
                ? File.ReadAllText(argument)
                : argument;
            return text.Replace("\0", "", StringComparison.Ordinal).AsSpan().ContainsAscii("plugins");
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    private static bool ContainsAscii(this ReadOnlySpan<char> text, string word)
    {
        for (int i = 0; i + word.Length <= text.Length; i++)
        {
            if (System.Text.Ascii.EqualsIgnoreCase(text.Slice(i, word.Length), word))
            {
                return true;
            }
        }

        return false;
    }

    private static bool HasCultureData() => !OperatingSystem.IsLinux() || Array.Exists(LibraryFolders, folder =>
        Directory.Exists(folder)
            && Directory.EnumerateFiles(folder).Any(file => file.Contains("/libicuuc.so", StringComparison.Ordinal)));
}
