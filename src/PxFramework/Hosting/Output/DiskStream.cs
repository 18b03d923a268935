namespace PxFramework.Output;

/// <summary>
/// The stream that a writer gets. It remembers the disk's first failure, so that this is not blamed on the writer,
/// and counts even if the writer catches it or throws something else in its place.
/// </summary>
internal sealed class DiskStream(Stream file) : Stream
{
    public IOException? Failure { get; private set; }

    public override bool CanRead => false;

    public override bool CanSeek => file.CanSeek;

    public override bool CanWrite => file.CanWrite;

    public override long Length => file.Length;

    public override long Position
    {
        get => file.Position;
        set => Seek(value, SeekOrigin.Begin);
    }

    public override int Read(byte[] buffer, int offset, int count) =>
        throw new NotSupportedException("A result file is only written.");

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer) => Watch(buffer, static (to, bytes) => to.Write(bytes));

    public override void WriteByte(byte value) => Watch(value, static (to, one) => to.WriteByte(one));

    public override void Flush() => Watch(0, static (to, _) => to.Flush());

    public override long Seek(long offset, SeekOrigin origin)
    {
        Flush();
        return file.Seek(offset, origin);
    }

    public override void SetLength(long value)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(value);
        Watch(value, static (to, length) => to.SetLength(length));
    }

    private void Watch<T>(T argument, Action<Stream, T> operation)
        where T : allows ref struct
    {
        try
        {
            operation(file, argument);
        }
        catch (ArgumentOutOfRangeException exception)
        {
            // This is how .NET reports a write past the largest file size.
            throw Failure ??= new IOException("File too large", exception);
        }
        catch (IOException exception)
        {
            Failure ??= exception;
            throw;
        }
    }
}
