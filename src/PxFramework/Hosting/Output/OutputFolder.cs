using System.Text;
using PxFramework.Guards;

namespace PxFramework.Output;

/// <summary>
/// The files of one run. They are written under hidden names and renamed together at the end, so that a failure
/// leaves no half-written result, and an earlier run's results as they were.
/// </summary>
internal sealed class OutputFolder : IDisposable
{
    private const string TemporaryPrefix = ".px-", TemporarySuffix = ".tmp";

    /// <summary>Temporary files that are older than this were left by a run that was killed.</summary>
    private static readonly TimeSpan Abandoned = TimeSpan.FromHours(1);

    private readonly OrderedDictionary<string, string> staged = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<int> ranks = [];
    private readonly Lock gate = new();
    private readonly ProtectedFiles inputs;
    private bool hasDiskFailed;

    /// <param name="folder">It is made if it does not exist.</param>
    /// <param name="inputs">Files that must not be replaced. The list is read when a name is checked, so it may still grow.</param>
    /// <param name="expected">The names that are known beforehand, so that a clash is found before the work.</param>
    /// <exception cref="InputException">The folder cannot be written, or a result would replace an input.</exception>
    public OutputFolder(string folder, IEnumerable<string> inputs, IEnumerable<string> expected)
    {
        Folder = folder;
        this.inputs = new ProtectedFiles(inputs);
        try
        {
            foreach (FileInfo leftOver in Directory.CreateDirectory(folder)
                .GetFiles($"{TemporaryPrefix}*{TemporarySuffix}").Where(file => DateTime.UtcNow - file.LastWriteTimeUtc > Abandoned))
            {
                leftOver.Delete();
            }

            using FileStream probe = File.Create(TemporaryName(), 1, FileOptions.DeleteOnClose);
            probe.WriteByte(0);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(
                $"the output folder '{folder}' cannot be written: {Cause(exception)}. Choose another.", exception);
        }

        foreach ((string name, int count) in expected.CountBy(name => name, StringComparer.OrdinalIgnoreCase))
        {
            CheckTarget(name, isTaken: count > 1);
        }
    }

    public string Folder { get; }

    public void WriteText(string fileName, string text) => Write(fileName, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    public void Write(string fileName, Action<Stream> write) => Write(fileName, write, rank: 0);

    /// <summary>Several threads may write at once. Files are listed by rank, and within a rank as they were written.</summary>
    /// <exception cref="OutputException">The disk is full, for example.</exception>
    public void Write(string fileName, Action<Stream> write, int rank)
    {
        if (fileName is "" or "." or ".." || Path.GetFileName(fileName) != fileName)
        {
            throw new ArgumentException($"'{fileName}' is not a plain file name", nameof(fileName));
        }

        lock (gate)
        {
            CheckTarget(fileName, staged.ContainsKey(fileName));
        }

        string temporary = TemporaryName();
        try
        {
            using (var file = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.None, 1 << 16))
            {
                write(file);
                file.Flush(flushToDisk: true);
            }

            lock (gate)
            {
                int place = ranks.FindLastIndex(earlier => earlier <= rank) + 1;
                staged.Insert(place, fileName, temporary);
                ranks.Insert(place, rank);
            }
        }
        catch (Exception exception)
        {
            File.Delete(temporary);
            if (exception is UnauthorizedAccessException or (IOException and not (FileNotFoundException or FileLoadException)))
            {
                hasDiskFailed = true;
                throw new OutputException(
                    $"{Path.Combine(Folder, fileName)} cannot be written: {Cause(exception)}. Make room, "
                    + "or choose another output folder.",
                        exception);
            }

            throw;
        }
    }

    /// <summary>Why the last <see cref="Commit"/> could not replace the earlier results, if that was so.</summary>
    public string? Obstacle { get; private set; }

    /// <summary>
    /// Gives the files their names, and returns those. A set replaces an earlier one as a whole or not at all: one that is
    /// incomplete, or that meets a file which cannot be replaced, goes beside it under a prefix.
    /// </summary>
    public IReadOnlyList<string> Commit()
    {
        string[] names = [.. staged.Keys];
        bool keepsEarlier = hasDiskFailed && names.Any(name => File.Exists(Path.Combine(Folder, name)));
        if (!TryReplace(keepsEarlier ? "partial-" : ""))
        {
            string prefix = Enumerable.Range(1, int.MaxValue).Select(n => n == 1 ? "new-" : FormattableString.Invariant($"new{n}-"))
                .First(free => !names.Any(name => Path.Exists(Path.Combine(Folder, free + name))));
            Obstacle += $" The earlier results are as they were, and the new ones have the prefix {prefix}. "
                + "Close the file or make it writable.";
            return TryReplace(prefix) ? [.. names.Select(name => prefix + name)] : throw new IOException(Obstacle);
        }

        return [.. names.Select(name => keepsEarlier ? $"partial-{name}" : name)];
    }

    public void Dispose()
    {
        foreach (string temporary in staged.Values)
        {
            File.Delete(temporary);
        }
    }

    /// <summary>Moves the earlier files aside first, so that they can all be put back.</summary>
    private bool TryReplace(string prefix)
    {
        var undo = new Stack<(string From, string To)>();
        var earlier = new List<string>();
        string target = Folder;
        try
        {
            foreach (string name in staged.Keys.Select(name => prefix + name))
            {
                CheckNotInput(name);
                if (File.Exists(target = Path.Combine(Folder, name)))
                {
                    earlier.Add(Path.Combine(Folder, $"{TemporaryPrefix}earlier-{name}"));
                    File.Move(target, earlier[^1], overwrite: true);
                    undo.Push((earlier[^1], target));
                }
            }

            foreach ((string name, string temporary) in staged)
            {
                File.Move(temporary, target = Path.Combine(Folder, prefix + name), overwrite: true);
                undo.Push((target, temporary));
            }
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or InputException)
        {
            undo.ToList().ForEach(move => File.Move(move.From, move.To, overwrite: true));
            Obstacle = exception is InputException ? exception.Message : $"{target} cannot be replaced: {Cause(exception)}.";
            return false;
        }

        earlier.ForEach(File.Delete);
        staged.Clear();
        ranks.Clear();
        return true;
    }

    private static string Cause(Exception exception) =>
        exception is UnauthorizedAccessException ? "access is denied" : exception.Message.Split(" : '")[0].TrimEnd('.');

    private void CheckTarget(string fileName, bool isTaken)
    {
        CheckNotInput(fileName);
        if (isTaken || Directory.Exists(Path.Combine(Folder, fileName)))
        {
            throw new InputException(isTaken
                ? $"output: {fileName} would be written twice; list each writer once, and give each set of probes its own file."
                : $"{Path.Combine(Folder, fileName)} is a folder; move it away, or choose another output folder.");
        }
    }

    private void CheckNotInput(string fileName)
    {
        if (inputs.Contains(Path.Combine(Folder, fileName)))
        {
            throw new InputException(
                $"{Path.Combine(Folder, fileName)} is an input of this run, and a result would replace it; "
                + "choose another output folder.");
        }
    }

    private string TemporaryName() => Path.Combine(Folder, $"{TemporaryPrefix}{Guid.NewGuid():N}{TemporarySuffix}");
}
