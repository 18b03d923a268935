namespace PxFramework.Text;

/// <summary>Reads a file that the user named.</summary>
internal static class InputFile
{
    /// <exception cref="InputException">It is absent, unreadable, or longer than <paramref name="limit"/> bytes.</exception>
    public static byte[] Read(string path, int limit)
    {
        try
        {
            // Pipes and devices have no length, so the limit is checked while reading.
            using FileStream file = File.OpenRead(path);
            long length = file.CanSeek ? file.Length : 0;
            using var content = new MemoryStream(length <= limit ? (int)length : throw TooLong());
            var buffer = new byte[1 << 16];
            for (int count; (count = file.Read(buffer)) > 0;)
            {
                content.Write(buffer, 0, content.Length + count <= limit ? count : throw TooLong());
            }

            return content.Length == content.Capacity ? content.GetBuffer() : content.ToArray();
        }
        catch (Exception exception) when (exception is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new InputException($"{path}: there is no such file; check the path.", exception);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                Directory.Exists(path)
                    ? $"{path} is a folder; name a file."
                    : $"{path} cannot be read: {exception.Message} Check its permissions.", exception);
        }

        InputException TooLong() =>
            new(FormattableString.Invariant($"{path} is larger than the limit of {limit >> 20} MB; check that it is the right file."));
    }
}
