using System.Net.Sockets;
using System.Runtime.InteropServices;

namespace PxFramework.Plugins.Petsc;

/// <summary>What px asks of every rank. Each request is followed by that rank's own rows of the data.</summary>
internal enum Request
{
    /// <summary>The values. The reply is 0.</summary>
    Factorize,

    /// <summary>b. The loop's guess is zero, so none is sent. The reply is PETSc's reason for stopping, and x.</summary>
    Solve,

    Quit,
}

/// <summary>Raw numbers over a TCP connection, between px and one rank. The machines must have the same byte order.</summary>
internal sealed class Channel : IDisposable
{
    /// <summary>Holds the secret that a rank shows to px. Open MPI passes variables with this prefix on to other machines.</summary>
    public const string SecretVariable = "OMPI_PX_SECRET";

    /// <summary>What a worker prints when it finds no PETSc.</summary>
    public const string NoPetsc = "px-worker-finds-no-petsc";

    private const int ChunkItems = 1 << 24;

    private readonly NetworkStream stream;

    public Channel(Socket socket)
    {
        // Keep-alive probes notice a machine that has vanished without closing its connection.
        socket.NoDelay = true;
        socket.SetSocketOption(SocketOptionLevel.Socket, SocketOptionName.KeepAlive, true);
        socket.SetSocketOption(SocketOptionLevel.Tcp, SocketOptionName.TcpKeepAliveTime, 30);
        socket.SetSocketOption(SocketOptionLevel.Tcp, SocketOptionName.TcpKeepAliveInterval, 5);
        stream = new NetworkStream(socket, ownsSocket: true);
    }

    public int ReadTimeout
    {
        set => stream.ReadTimeout = value;
    }

    public void Write<T>(params ReadOnlySpan<T> items)
        where T : unmanaged
    {
        for (; !items.IsEmpty; items = items[Math.Min(items.Length, ChunkItems)..])
        {
            stream.Write(MemoryMarshal.AsBytes(items[..Math.Min(items.Length, ChunkItems)]));
        }
    }

    public void Read<T>(Span<T> items)
        where T : unmanaged
    {
        for (; !items.IsEmpty; items = items[Math.Min(items.Length, ChunkItems)..])
        {
            stream.ReadExactly(MemoryMarshal.AsBytes(items[..Math.Min(items.Length, ChunkItems)]));
        }
    }

    public T Read<T>()
        where T : unmanaged
    {
        T item = default;
        Read(new Span<T>(ref item));
        return item;
    }

    /// <summary>For a lifeline, on which nothing is sent: completes when the other end has gone, however it went.</summary>
    public Task WhenClosed() => stream.ReadAsync(new byte[1], 0, 1).ContinueWith(read => read.Exception, TaskScheduler.Default);

    public void Dispose() => stream.Dispose();
}
