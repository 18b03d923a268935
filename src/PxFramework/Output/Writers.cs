namespace PxFramework.Output;

/// <summary>Runs the writers of one result.</summary>
internal static class Writers
{
    /// <summary>A writer that fails does not stop the others. Returns the failures.</summary>
    public static IReadOnlyList<Exception> Run(IEnumerable<IOutputWriter> writers, Action<IOutputWriter> write)
    {
        var failures = new List<Exception>();
        foreach (IOutputWriter writer in writers)
        {
            try
            {
                write(writer);
            }
            catch (Exception exception) when (exception is ComponentException or InputException or OutOfMemoryException or OperationCanceledException)
            {
                failures.Add(exception);
            }
        }

        return failures;
    }
}
