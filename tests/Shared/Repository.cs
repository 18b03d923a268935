namespace PxFramework.Testing;

/// <summary>The checkout that the tests run in, and what lies around it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(params string[] parts) => Path.Combine([Root, .. parts]);

    /// <summary>Skips the test where something optional is missing. In CI nothing may be missing.</summary>
    public static void Require(bool isPresent, string reason)
    {
        Assert.True(isPresent || Environment.GetEnvironmentVariable("PX_REQUIRE_ALL") is null, reason);
        Skip.IfNot(isPresent, reason);
    }

    public static string RequireProgram(string name)
    {
        string path = Environment.GetEnvironmentVariable("PATH")
            .Split(Path.PathSeparator).Select(folder => Path.Combine(folder, name)).FirstOrDefault(File.Exists);
        Require(path is not null, $"{name} is not installed.");
        return path;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "PxFramework.sln")))
        {
            folder = folder.Parent;
        }

        return folder.FullName;
    }
}
