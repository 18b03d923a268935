using System.Text;

namespace PxFramework.Output;

/// <summary>
/// The files of one run. They are written under temporary names and renamed together at the end, so that a failure
/// leaves no half-written file, and an earlier run's results as they were.
/// </summary>
internal sealed class OutputFolder : IDisposable
{
    private readonly OrderedDictionary<string, string> staged = [];

    /// <exception cref="InputException">The folder cannot be written.</exception>
    public OutputFolder(string path)
    {
        Path = path;
        try
        {
            Directory.CreateDirectory(path);
            File.Create(TemporaryName(), 1, FileOptions.DeleteOnClose).Dispose();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"the output folder '{path}' cannot be written: {exception.Message.TrimEnd('.')}. Choose another with --out, or use --no-output.", exception);
        }
    }

    public string Path { get; }

    public void WriteText(string fileName, string text) => Write(fileName, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    public void Write(string fileName, Action<Stream> write)
    {
        if (fileName is "" or "." or ".." || System.IO.Path.GetFileName(fileName) != fileName)
        {
            throw new ArgumentException($"'{fileName}' is not a plain file name", nameof(fileName));
        }

        string temporary = TemporaryName();
        try
        {
            using (var file = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.None, 1 << 16))
            {
                write(file);
            }

            staged.Add(fileName, temporary);
        }
        catch
        {
            File.Delete(temporary);
            throw;
        }
    }

    /// <summary>Gives the files their names, and returns those.</summary>
    public IReadOnlyList<string> Commit()
    {
        string[] names = [.. staged.Keys];
        foreach (string name in names)
        {
            File.Move(staged[name], System.IO.Path.Combine(Path, name), overwrite: true);
            staged.Remove(name);
        }

        return names;
    }

    public void Dispose()
    {
        foreach (string temporary in staged.Values)
        {
            File.Delete(temporary);
        }
    }

    private string TemporaryName() => System.IO.Path.Combine(Path, $".px-{Guid.NewGuid():N}.tmp");
}
