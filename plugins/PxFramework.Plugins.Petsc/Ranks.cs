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

    private readonly List<Channel> connections = [];
    private readonly TcpListener listener;
    private readonly Launch launch;
    private readonly Guid secret = new(RandomNumberGenerator.GetBytes(16));
    private readonly CancellationToken cancellation;
    private readonly CancellationTokenRegistration onCancel;

    public Ranks(PetscOptions options, CancellationToken cancellation)
    {
        (this.cancellation, listener) = (cancellation, new TcpListener(IPAddress.Parse(options.Address), 0));
        try
        {
            listener.Start();
            launch = new Launch(options, (IPEndPoint)listener.LocalEndpoint, secret);
        }
        catch (Exception exception) when (exception is SocketException or InputException)
        {
            listener.Dispose();
            throw exception as InputException ?? new InputException(
                $"linearSolver.address: px cannot listen at {options.Address} ({exception.Message}); give an address of this machine.", exception);
        }

        onCancel = cancellation.Register(Disconnect);
    }

    public Rank[] All { get; private set; } = [];

    /// <summary>Whether an exception means that a connection has gone.</summary>
    public static bool IsLoss(Exception exception) => exception is IOException or ObjectDisposedException or SocketException;

    /// <summary>Waits for the ranks, tells them the size, and learns their rows.</summary>
    public void Connect(PetscOptions options, int size)
    {
        (var clock, var channels) = (Stopwatch.StartNew(), new List<Channel>());
        while (channels.Count < options.Ranks || connections.Count < 2 * options.Ranks)
        {
            if (cancellation.IsCancellationRequested || launch.HasExited || clock.Elapsed.TotalSeconds > options.StartTimeout)
            {
                throw Failure(
                    Invariant($"{channels.Count} of {options.Ranks} ranks started, in {clock.Elapsed.TotalSeconds:0} s; check the launcher, its arguments, address and startTimeout"), isSetup: true);
            }

            if (listener.Server.Poll(TimeSpan.FromSeconds(0.05), SelectMode.SelectRead) && Greet(new Channel(listener.AcceptSocket())) is { } channel)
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
    }

    /// <summary>Ends the ranks, and words the failure with what they printed.</summary>
    public Exception Failure(string fault, bool isSetup = false)
    {
        Disconnect();
        string[] printed = launch.Finish();
        cancellation.ThrowIfCancellationRequested();
        string message = string.Join('\n', [fault + ".", .. printed.Take(ShownLines)]);
        return printed.Any(line => line.Contains(Channel.NoPetsc, StringComparison.Ordinal))
            ? new InputException($"linearSolver 'petsc' finds no PETSc library. {Launch.Install} Or set linearSolver.library to its path.")
            : isSetup ? new InputException($"linearSolver 'petsc': {message}") : new IOException(message);
    }

    /// <summary>Lets the ranks finish in order.</summary>
    public void Quit()
    {
        try
        {
            Array.ForEach(All, rank => rank.Channel.Write(Request.Quit));
        }
        catch (Exception exception) when (IsLoss(exception))
        {
            Disconnect();
        }

        launch.Finish();
    }

    public void Dispose()
    {
        onCancel.Dispose();
        Disconnect();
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

                _ = isLifeline ? channel.WhenClosed().ContinueWith(_ => Disconnect(), TaskScheduler.Default) : null;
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

    private void Disconnect()
    {
        lock (connections)
        {
            connections.ForEach(channel => channel.Dispose());
        }
    }
}
