namespace PxFramework.Running;

/// <summary>
/// Replaces a set of files in a folder as a whole or not at all, even across a kill. While a marker file exists, the
/// set is unfinished, and hidden files say how to take it back. Their names say it all, so a full disk is no obstacle.
/// </summary>
internal sealed class FileSwap(string folder)
{
    /// <summary>Its owner keeps it locked, which tells a swap that is going on from one that was killed.</summary>
    private const string MarkerName = ".px-renaming";

    /// <summary>An earlier file that was moved aside, and an empty note that a name had no earlier file.</summary>
    private const string Earlier = ".px-earlier-", Added = ".px-added-";

    private const int LockAttempts = 200, MillisecondsBetweenAttempts = 25;

    private static readonly EnumerationOptions HiddenToo = new() { AttributesToSkip = FileAttributes.None };

    private string Marker => In(MarkerName);

    /// <summary>A folder with no marker is unfinished too if a file was moved aside, and none took its place.</summary>
    private bool IsUnfinished => File.Exists(Marker) || NamesUnder(Earlier).Any(name => !Path.Exists(In(name)));

    /// <summary>The swap of a folder, or of the folder that a file is in.</summary>
    public static FileSwap At(string path) => new(Directory.Exists(path) ? path : Path.GetDirectoryName(path) ?? path);

    /// <summary>Puts the earlier files back if a swap was killed, and tells of that.</summary>
    /// <exception cref="InputException">They cannot be put back.</exception>
    public void Restore(Action<string>? warn = null)
    {
        try
        {
            if (TakeBackUnfinished())
            {
                warn?.Invoke($"A run was killed while it replaced the results in {folder}; the earlier ones are restored.");
            }
            else if (!File.Exists(Marker))
            {
                TidyUp();
            }
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                $"{folder}: a run has not finished replacing the results there, and the earlier ones cannot be "
                + $"restored ({exception.Message.TrimEnd('.')}). Make the folder writable, or wait for that run.",
                exception);
        }
    }

    /// <summary>Renames each file to its name. After an exception, every file is where it was.</summary>
    /// <param name="files">The path of each new file, and the name that it gets.</param>
    /// <param name="onTurn">Hears each name before it is worked on.</param>
    public void Replace(IReadOnlyList<(string Path, string Name)> files, Action<string> onTurn)
    {
        TakeBackUnfinished();
        DeleteNotes();
        using FileStream marker = Lock(FileMode.OpenOrCreate)!;
        var placed = new List<(string Path, string Name)>();
        try
        {
            foreach ((_, string name) in files)
            {
                onTurn(name);
                MakeWayFor(name);
            }

            foreach ((string path, string name) in files)
            {
                onTurn(name);
                File.Move(path, In(name), overwrite: true);
                placed.Add((path, name));
            }
        }
        catch
        {
            placed.ForEach(file => File.Move(In(file.Name), file.Path));
            TakeBack();
            Release(marker);
            throw;
        }

        Release(marker);
        TidyUp();
    }

    private void TidyUp()
    {
        try
        {
            DeleteNotes();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // The set is whole, and the next swap tries again.
        }
    }

    private void MakeWayFor(string name)
    {
        if (File.Exists(In(name)))
        {
            File.Move(In(name), In(Earlier + name), overwrite: true);
        }
        else
        {
            File.Create(In(Added + name)).Dispose();
        }
    }

    private bool TakeBackUnfinished()
    {
        if (!IsUnfinished)
        {
            return false;
        }

        using FileStream? marker = Lock(File.Exists(Marker) ? FileMode.Open : FileMode.OpenOrCreate);
        if (marker is null)
        {
            return false;
        }

        bool hadEarlier = NamesUnder(Earlier).Length > 0;
        TakeBack();
        Release(marker);
        return hadEarlier;
    }

    /// <summary>It may be killed at any step, and run again.</summary>
    private void TakeBack()
    {
        foreach (string name in NamesUnder(Added))
        {
            if (File.Exists(In(name)))
            {
                File.Delete(In(name));
            }

            File.Delete(In(Added + name));
        }

        foreach (string name in NamesUnder(Earlier))
        {
            File.Move(In(Earlier + name), In(name), overwrite: true);
        }
    }

    /// <summary>What a finished swap leaves must be gone before the next begins, or that would restore it.</summary>
    private void DeleteNotes()
    {
        foreach (string prefix in (string[])[Added, Earlier])
        {
            Array.ForEach(NamesUnder(prefix), name => File.Delete(In(prefix + name)));
        }
    }

    /// <summary>Waits for a swap that is going on. It gives null if the marker had to exist, and is gone.</summary>
    private FileStream? Lock(FileMode mode)
    {
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                return new FileStream(Marker, mode, FileAccess.Write, FileShare.None);
            }
            catch (FileNotFoundException) when (mode == FileMode.Open)
            {
                return null;
            }
            catch (IOException) when (attempt < LockAttempts)
            {
                Thread.Sleep(MillisecondsBetweenAttempts);
            }
        }
    }

    /// <summary>The marker goes while it is still locked, except on Windows, which cannot delete an open file.</summary>
    private void Release(FileStream marker)
    {
        if (OperatingSystem.IsWindows())
        {
            marker.Dispose();
        }

        File.Delete(Marker);
    }

    private string[] NamesUnder(string prefix) => Directory.Exists(folder)
        ? [.. Directory.EnumerateFiles(folder, $"{prefix}*", HiddenToo).Select(path => Path.GetFileName(path)[prefix.Length..])]
        : [];

    private string In(string name) => Path.Combine(folder, name);
}
