namespace PxFramework.Plugins.Petsc;

/// <summary>
/// Passes on what the launcher and the ranks print, all to standard error, since standard output is px's.
/// </summary>
internal sealed class Transcript
{
    private const int KeptLines = 200;

    private readonly List<string> held = [];

    /// <summary>While the ranks start, and once they have failed, complaints are kept for px's own message.</summary>
    private bool isHolding = true;

    /// <summary>The complaints that have not been shown, without rules and blank lines.</summary>
    public string[] Held
    {
        get
        {
            lock (held)
            {
                return [.. held.Where(line => line.Any(char.IsLetterOrDigit)).Select(line => line.TrimEnd())];
            }
        }
    }

    /// <summary>Takes a line of standard output, where PETSc's monitors and views write.</summary>
    public static void Show(string? line)
    {
        if (line is not null)
        {
            Console.Error.WriteLine(line);
        }
    }

    /// <summary>Takes a line of standard error.</summary>
    public void Complain(string? line)
    {
        lock (held)
        {
            if (!isHolding)
            {
                Show(line);
            }
            else if (line is not null && held.Count < KeptLines)
            {
                held.Add(line);
            }
        }
    }

    public void Hold()
    {
        lock (held)
        {
            isHolding = true;
        }
    }

    public void Release()
    {
        lock (held)
        {
            isHolding = false;
            held.ForEach(Show);
            held.Clear();
        }
    }
}
