using System.Net.Sockets;
using System.Runtime.InteropServices;
using System.Text;

namespace PxFramework.Plugins.Petsc;

/// <summary>What px asks of every rank. Each request is followed by that rank's own rows of the data.</summary>
internal enum Request
{
    /// <summary>The values. The reply is 0.</summary>
    Factorize,

    /// <summary>
    /// b. The loop's guess is zero, so none is sent. The reply is why PETSc stopped, its iterations, and x.
    /// </summary>
    Solve,

    /// <summary>Nothing. The reply is the options that PETSc has not read, one to a line.</summary>
    ListUnused,

    Quit,
}

/// <summary>Raw numbers over a TCP connection, between px and one rank. The machines must have the same byte order.</summary>
internal sealed class Channel : IDisposable
{
    /// <summary>Holds the secret that a rank shows to px. Open MPI passes variables with this prefix on to other machines.</summary>
    public const string SecretVariable = "OMPI_PX_SECRET";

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

    /// <summary>Whether an exception means that a connection has gone.</summary>
    public static bool IsLoss(Exception exception) =>
        exception is IOException or ObjectDisposedException or SocketException;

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

    public void WriteText(string text)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        Write(bytes.Length);
        Write<byte>(bytes);
    }

    public string ReadText()
    {
        var bytes = new byte[Read<int>()];
        Read<byte>(bytes);
        return Encoding.UTF8.GetString(bytes);
    }

    /// <summary>For a lifeline, which is silent while all is well. Null means that the other end has closed it.</summary>
    public async Task<byte?> ReadByteAsync()
    {
        var one = new byte[1];
        return await stream.ReadAsync(one).ConfigureAwait(false) == 1 ? one[0] : null;
    }

    public void Dispose() => stream.Dispose();
}
