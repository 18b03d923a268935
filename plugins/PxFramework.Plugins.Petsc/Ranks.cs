using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using static System.FormattableString;

namespace PxFramework.Plugins.Petsc;

/// <summary>One rank, and the rows that PETSc has given it.</summary>
internal sealed record Rank(Channel Channel, Range Rows);

/// <summary>
/// The running workers. Each connects twice: once for data, and once as a lifeline. When any lifeline breaks, px closes
/// every connection, so it never waits for a dead rank; and a rank whose lifeline breaks ends itself, so none outlives px.
/// </summary>
internal sealed class Ranks : IDisposable
{
    private const int ShownLines = 6, GreetingMilliseconds = 5000;

    /// <summary>How long PetscFinalize may take, with the reports that it writes.</summary>
    private static readonly TimeSpan QuitPatience = TimeSpan.FromMinutes(1);

    private readonly List<Channel> connections = [];
    private readonly Transcript transcript = new();
    private readonly TcpListener listener;
    private readonly Launch launch;
    private readonly Guid secret = new(RandomNumberGenerator.GetBytes(16));
    private readonly CancellationToken cancellation;
    private readonly CancellationTokenRegistration onCancel;
    private volatile Fault? reported;

    public Ranks(PetscOptions options, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        listener = new TcpListener(IPAddress.Parse(options.Address), 0);
        try
        {
            listener.Start();
            launch = new Launch(options, (IPEndPoint)listener.LocalEndpoint, secret, transcript);
        }
        catch (Exception exception) when (exception is SocketException or InputException)
        {
            listener.Dispose();
            throw exception as InputException ?? new InputException(
                $"linearSolver.address: px cannot listen at {options.Address} ({exception.Message}); "
                + "give an address of this machine.",
                exception);
        }

        onCancel = cancellation.Register(Abandon);
    }

    public Rank[] All { get; private set; } = [];

    /// <summary>Waits for the ranks, tells them the size, and learns their rows.</summary>
    public void Connect(PetscOptions options, int size)
    {
        var clock = Stopwatch.StartNew();
        var channels = new List<Channel>();
        while (channels.Count < options.Ranks || connections.Count < 2 * options.Ranks)
        {
            double seconds = clock.Elapsed.TotalSeconds;
            if (cancellation.IsCancellationRequested || reported is not null || launch.HasExited
                || seconds > options.StartTimeout)
            {
                throw Failure(
                    Invariant($"{channels.Count} of {options.Ranks} ranks started, in {seconds:0} s; ")
                    + "check the launcher, its arguments, address and startTimeout",
                    isSetup: true);
            }

            if (listener.Server.Poll(TimeSpan.FromSeconds(0.05), SelectMode.SelectRead)
                && Greet(new Channel(listener.AcceptSocket())) is { } channel)
            {
                channels.Add(channel);
            }
        }

        listener.Stop();
        channels.ForEach(channel => channel.Write(size));
        All = [.. channels.Select(channel => new Rank(channel, channel.Read<int>()..channel.Read<int>()))];
        if (All.Sum(rank => (long)rank.Rows.End.Value - rank.Rows.Start.Value) != size)
        {
            throw Failure("the ranks do not know of each other; use the launcher of the MPI that PETSc was built with", isSetup: true);
        }

        transcript.Release();
    }

    /// <summary>Ends the ranks, and words the failure as a rank has reported it, or else with what they printed.</summary>
    public Exception Failure(string symptom, bool isSetup)
    {
        Abandon();
        listener.Stop();
        launch.Finish(Launch.Grace);
        cancellation.ThrowIfCancellationRequested();
        Fault fault = reported
            ?? new Fault(isSetup, string.Join('\n', [symptom + ".", .. transcript.Held.Take(ShownLines)]));
        return fault.ToException();
    }

    /// <summary>Lets the ranks finish in order.</summary>
    public void Quit()
    {
        try
        {
            Array.ForEach(All, rank => rank.Channel.Write(Request.Quit));
            launch.Finish(All.Length > 0 ? QuitPatience : Launch.Grace);
        }
        catch (Exception exception) when (Channel.IsLoss(exception))
        {
            Abandon();
        }
    }

    public void Dispose()
    {
        onCancel.Dispose();
        Abandon();
        listener.Dispose();
        launch.Dispose();
    }

    /// <summary>Returns a data connection. A lifeline is only watched, and a stranger is turned away.</summary>
    private Channel? Greet(Channel channel)
    {
        try
        {
            channel.ReadTimeout = GreetingMilliseconds;
            if (channel.Read<Guid>() == secret && channel.Read<bool>() is var isLifeline)
            {
                channel.ReadTimeout = Timeout.Infinite;
                lock (connections)
                {
                    connections.Add(channel);
                }

                _ = isLifeline ? WatchAsync(channel) : null;
                return isLifeline ? null : channel;
            }
        }
        catch (IOException)
        {
            // It said nothing in time, so it is no rank.
        }

        channel.Dispose();
        return null;
    }

    private async Task WatchAsync(Channel lifeline)
    {
        if (await Fault.ReadAsync(lifeline).ConfigureAwait(false) is { } fault)
        {
            reported ??= fault;
            transcript.Hold();
        }

        Disconnect();
    }

    /// <summary>The ranks end themselves, and what the launcher says about that is no news.</summary>
    private void Abandon()
    {
        transcript.Hold();
        Disconnect();
    }

    private void Disconnect()
    {
        lock (connections)
        {
            connections.ForEach(channel => channel.Dispose());
        }
    }
}
