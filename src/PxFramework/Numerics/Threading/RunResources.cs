namespace PxFramework.Threading;

/// <summary>The threads, cancellation and warnings of one run.</summary>
internal sealed class RunResources(int threads, CancellationToken cancellation = default) : RunContext, IDisposable
{
    private readonly WorkerTeam team = new(threads);
    private readonly List<string> warnings = [];

    public override CancellationToken Cancellation => cancellation;

    public override int Threads => threads;

    public IReadOnlyList<string> Warnings
    {
        get
        {
            lock (warnings)
            {
                return [.. warnings];
            }
        }
    }

    public override void For(int count, Action<int> body) => team.For(count, body);

    public override void Warn(string message)
    {
        lock (warnings)
        {
            if (!warnings.Contains(message))
            {
                warnings.Add(message);
            }
        }
    }

    /// <summary>Takes back the warnings about a mesh that is not the result's.</summary>
    public void Replace(IReadOnlyList<string> standing)
    {
        lock (warnings)
        {
            warnings.Clear();
            warnings.AddRange(standing);
        }
    }

    public void Dispose() => team.Dispose();
}
