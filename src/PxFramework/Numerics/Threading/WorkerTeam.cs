using System.Runtime.ExceptionServices;

namespace PxFramework.Threading;

/// <summary>
/// A parallel loop that allocates nothing and starts within a microsecond. <see cref="Parallel"/> does neither,
/// and a pass over a small mesh takes only tens of microseconds.
/// </summary>
internal sealed class WorkerTeam(int threads) : IDisposable
{
    private const int SpinsBeforeSleep = 4000;

    private readonly object gate = new();
    private readonly List<Thread> workers = [];
    private Action<int>? body;
    private Exception? failure;
    private int unclaimed;
    private int unfinished;
    private int total;
    private int busy;
    private int sleepers;
    private volatile bool disposed;

    public void For(int count, Action<int> action)
    {
        if (threads == 1 || count <= 1 || Interlocked.Exchange(ref busy, 1) == 1)
        {
            for (int i = 0; i < count; i++)
            {
                action(i);
            }

            return;
        }

        Hire(Math.Min(threads, count) - 1);
        body = action;
        total = count;
        unfinished = count;
        failure = null;
        Interlocked.Exchange(ref unclaimed, count);
        if (Volatile.Read(ref sleepers) > 0)
        {
            WakeAll();
        }

        Work();
        for (var wait = default(SpinWait); Volatile.Read(ref unfinished) > 0;)
        {
            wait.SpinOnce(sleep1Threshold: -1);
        }

        Exception? thrown = failure;
        Volatile.Write(ref busy, 0);
        if (thrown is not null)
        {
            ExceptionDispatchInfo.Throw(thrown);
        }
    }

    public void Dispose()
    {
        disposed = true;
        WakeAll();
    }

    private void Hire(int count)
    {
        while (workers.Count < count)
        {
            workers.Add(new Thread(Serve) { IsBackground = true, Name = "px worker" });
            workers[^1].Start();
        }
    }

    private void WakeAll()
    {
        lock (gate)
        {
            Monitor.PulseAll(gate);
        }
    }

    private void Serve()
    {
        while (!disposed)
        {
            Work();
            for (int spin = 0; spin < SpinsBeforeSleep && Volatile.Read(ref unclaimed) == 0; spin++)
            {
                Thread.SpinWait(1);
            }

            lock (gate)
            {
                Interlocked.Increment(ref sleepers);
                while (Volatile.Read(ref unclaimed) == 0 && !disposed)
                {
                    Monitor.Wait(gate);
                }

                Interlocked.Decrement(ref sleepers);
            }
        }
    }

    private void Work()
    {
        for (int left; (left = Volatile.Read(ref unclaimed)) > 0;)
        {
            // The loop cannot end while a claimed index is unfinished, so body and total are read after the claim.
            if (Interlocked.CompareExchange(ref unclaimed, left - 1, left) != left)
            {
                continue;
            }

            try
            {
                if (failure is null)
                {
                    body!(total - left);
                }
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref failure, exception, null);
            }

            Interlocked.Decrement(ref unfinished);
        }
    }
}
