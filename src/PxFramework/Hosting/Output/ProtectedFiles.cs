namespace PxFramework.Output;

/// <summary>The files that a run reads, known by their real paths, so that a link or another spelling does not hide one.</summary>
internal sealed class ProtectedFiles(IEnumerable<string> paths)
{
    private const int MostLinks = 40;

    public bool Contains(string path) =>
        paths.Select(input => Real(input))
            .Contains(Real(path), OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase);

    private static string Real(string path, int links = 0)
    {
        var entry = new FileInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        string? parent = entry.DirectoryName is { } folder ? Real(folder, links) : null;
        return parent is null ? entry.FullName
            : entry.LinkTarget is { } target && links < MostLinks ? Real(Path.Combine(parent, target), links + 1)
            : Path.Combine(parent, entry.Name);
    }
}
