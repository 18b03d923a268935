using System.Text;
using PxFramework.Guards;
using PxFramework.Running;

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

    /// <summary>The files that were begun, and not finished.</summary>
    private readonly List<string> failed = [];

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

    /// <summary>Whether files are missing from the set for want of disk space or memory.</summary>
    public bool LacksRoom { get; set; }

    /// <summary>Whether the last <see cref="Commit"/> left the earlier results, because the new set is incomplete.</summary>
    public bool KeepsEarlier { get; private set; }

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
            WriteWhole(temporary, write);
            lock (gate)
            {
                int place = ranks.FindLastIndex(earlier => earlier <= rank) + 1;
                staged.Insert(place, fileName, temporary);
                ranks.Insert(place, rank);
            }
        }
        catch (Exception exception)
        {
            lock (gate)
            {
                failed.Add(fileName);
            }

            File.Delete(temporary);
            if (exception is UnauthorizedAccessException or (IOException and not (FileNotFoundException or FileLoadException)))
            {
                LacksRoom = true;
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
        IEnumerable<string> atStake = LacksRoom ? names.Concat(failed) : failed;
        KeepsEarlier = atStake.Any(name => File.Exists(Path.Combine(Folder, name)));
        if (!TryReplace(KeepsEarlier ? "partial-" : ""))
        {
            string prefix = Enumerable.Range(1, int.MaxValue).Select(n => n == 1 ? "new-" : FormattableString.Invariant($"new{n}-"))
                .First(free => !names.Any(name => Path.Exists(Path.Combine(Folder, free + name))));
            Obstacle += $" The earlier results are as they were, and the new ones have the prefix {prefix}. "
                + "Close the file or make it writable.";
            return TryReplace(prefix) ? [.. names.Select(name => prefix + name)] : throw new IOException(Obstacle);
        }

        return [.. names.Select(name => KeepsEarlier ? $"partial-{name}" : name)];
    }

    public void Dispose()
    {
        foreach (string temporary in staged.Values)
        {
            File.Delete(temporary);
        }
    }

    /// <summary>A failure of the disk is thrown as such, whatever the writer has made of it.</summary>
    private static void WriteWhole(string path, Action<Stream> write)
    {
        // The buffer is outside the watched stream, so that closing the file has nothing left to write.
        using var file = new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0);
        using var disk = new DiskStream(file);
        try
        {
            using var buffered = new BufferedStream(disk, 1 << 16);
            write(buffered);
        }
        catch (Exception) when (disk.Failure is not null)
        {
            throw disk.Failure;
        }

        if (disk.Failure is { } swallowed)
        {
            throw swallowed;
        }

        file.Flush(flushToDisk: true);
    }

    private bool TryReplace(string prefix)
    {
        string target = Folder;
        try
        {
            new FileSwap(Folder).Replace([.. staged.Select(file => (file.Value, prefix + file.Key))], name =>
            {
                CheckNotInput(name);
                target = Path.Combine(Folder, name);
            });
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or InputException)
        {
            Obstacle = exception is InputException ? exception.Message : $"{target} cannot be replaced: {Cause(exception)}.";
            return false;
        }

        staged.Clear();
        ranks.Clear();
        return true;
    }

    private static string Cause(Exception exception) => exception switch
    {
        UnauthorizedAccessException => "access is denied",
        ArgumentOutOfRangeException => "File too large",
        _ => exception.Message.Split(" : '")[0].TrimEnd('.'),
    };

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
