using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace PxFramework.Plugins.Petsc.Worker;

/// <summary>One rank. Its arguments are px's address, PETSc's library or -, and PETSc's options.</summary>
internal static class Program
{
    private static volatile bool isQuitting;

    public static int Main(string[] arguments)
    {
        if (arguments.Length < 2 || !IPEndPoint.TryParse(arguments[0], out IPEndPoint? host)
            || !Guid.TryParse(Environment.GetEnvironmentVariable(Channel.SecretVariable), out Guid secret))
        {
            Console.Error.WriteLine($"This is px's worker. px starts it, and the launcher must pass on the variable {Channel.SecretVariable}.");
            return 2;
        }

        if (!Native.TryLoad(arguments[1] == "-" ? null : arguments[1]))
        {
            Console.Error.WriteLine(Channel.NoPetsc);
            return 2;
        }

        try
        {
            using Channel lifeline = Connect(host, secret, isLifeline: true), channel = Connect(host, secret, isLifeline: false);

            // The main thread may be deep in MPI, where nothing but the end of the process stops it.
            lifeline.WhenClosed().ContinueWith(_ => End(), TaskScheduler.Default);
            new Session(channel, arguments[2..]).Serve();
            isQuitting = true;
            Native.Check(Native.PetscFinalize());
            return 0;
        }
        catch (Exception exception) when (exception is IOException or SocketException or InvalidOperationException)
        {
            Console.Error.WriteLine($"px worker: {exception.Message}");
            return 3;
        }
    }

    /// <summary>A rank that is quitting in order gets time to finish with MPI.</summary>
    private static void End()
    {
        Thread.Sleep(isQuitting ? 2000 : 100);
        Process.GetCurrentProcess().Kill();
    }

    private static Channel Connect(IPEndPoint host, Guid secret, bool isLifeline)
    {
        var socket = new Socket(host.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
        socket.Connect(host);
        var channel = new Channel(socket);
        channel.Write(secret);
        channel.Write(isLifeline);
        return channel;
    }
}
