namespace PxFramework;

/// <summary>What the host lends to every component during one run.</summary>
public abstract class RunContext
{
    internal RunContext()
    {
    }

    /// <summary>Signals that the user wants to stop. Long work should poll it and throw.</summary>
    public abstract CancellationToken Cancellation { get; }

    /// <summary>The number of threads that <see cref="For"/> may use.</summary>
    public abstract int Threads { get; }

    /// <summary>Calls <paramref name="body"/> for 0 to <paramref name="count"/> − 1 on the run's threads, and waits.</summary>
    /// <remarks>
    /// Indices are handed out in increasing order, and a nested call runs on its caller's thread. The call allocates nothing,
    /// so keep the delegate in a field. For results that do not depend on <see cref="Threads"/>, cut the work into
    /// pieces of a fixed size and add their sums in order.
    /// </remarks>
    public abstract void For(int count, Action<int> body);

    /// <summary>Tells the user something that does not stop the run. Components never print.</summary>
    public abstract void Warn(string message);
}
