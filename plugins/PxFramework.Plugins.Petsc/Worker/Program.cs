using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace PxFramework.Plugins.Petsc.Worker;

/// <summary>One rank.</summary>
internal static class Program
{
    private static volatile bool isQuitting;

    public static int Main(string[] words)
    {
        // mpiexec gives a rank a terminal, to which .NET would write control codes. Native code still sees TERM.
        Environment.SetEnvironmentVariable("TERM", null);
        if (WorkerArguments.Parse(words) is not { } arguments
            || !Guid.TryParse(Environment.GetEnvironmentVariable(Channel.SecretVariable), out Guid secret))
        {
            Console.Error.WriteLine(
                $"This is px's worker. px starts it, and the launcher must pass on the variable {Channel.SecretVariable}.");
            return 2;
        }

        try
        {
            Variables.Adopt(arguments.Variables);
            using Channel lifeline = Connect(arguments.Host, secret, isLifeline: true);
            using Channel channel = Connect(arguments.Host, secret, isLifeline: false);

            // The main thread may be deep in MPI, where nothing but the end of the process stops it.
            Task ended = lifeline.ReadByteAsync().ContinueWith(_ => End(), TaskScheduler.Default);
            if (Serve(channel, arguments) is { } fault)
            {
                // Leaving before px hangs up would show it a dead rank before the reason.
                fault.Write(lifeline);
                ended.Wait();
                return 3;
            }

            isQuitting = true;
            PetscException.Check(Native.PetscFinalize());
            return 0;
        }
        catch (Exception exception) when (exception is IOException or SocketException or PetscException)
        {
            Console.Error.WriteLine($"px worker: {exception.Message}");
            return 3;
        }
    }

    /// <summary>Works until px says to quit, or returns why it cannot.</summary>
    private static Fault? Serve(Channel channel, WorkerArguments arguments)
    {
        Session? session = null;
        try
        {
            string warning = LibrarySearch.Load(arguments.Libraries);
            OptionDatabase.Initialize(arguments.Options);
            session = new Session(channel);
            channel.WriteText(warning);
            session.Serve();
            return null;
        }
        catch (LibraryException exception)
        {
            return new Fault(IsInput: true, exception.Message);
        }
        catch (EntryPointNotFoundException exception)
        {
            return new Fault(IsInput: true, $"{exception.Message} Set linearSolver.library to a newer PETSc.");
        }
        catch (PetscException exception)
        {
            return exception.ToFault(session?.HasSolved == true);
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
