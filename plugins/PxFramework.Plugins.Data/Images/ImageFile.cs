using PxFramework.Tables;
using PxFramework.Text;
using StbImageSharp;

namespace PxFramework.Plugins.Data.Images;

/// <summary>Recognises an image's format by its content.</summary>
internal static class ImageFile
{
    private const int MaxBytes = 1000 << 20;

    public static GreyImage Read(string path)
    {
        byte[] bytes = InputFile.Read(path, MaxBytes);
        return bytes switch
        {
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => new PngReader(new Scanner(path, bytes) { IsBinary = true }).Read(),
            [(byte)'P', (byte)'2' or (byte)'5', ..] => PgmReader.Read(new Scanner(path, bytes)),
            [0xFF, 0xD8, ..] or [(byte)'B', (byte)'M', ..] or [(byte)'G', (byte)'I', (byte)'F', ..] => Decode(path, bytes),
            _ when path.EndsWith(".tga", StringComparison.OrdinalIgnoreCase) => Decode(path, bytes),
            _ => throw new InputException($"{path} is {Describe(bytes)}; save it as PNG, for example with ImageMagick: "
                + "magick IN OUT.png. The formats read are PNG, JPEG, BMP, GIF, TGA and PGM."),
        };
    }

    private static string Describe(ReadOnlySpan<byte> bytes) =>
        bytes is [(byte)'I', (byte)'I', 42 or 43, 0, ..] or [(byte)'M', (byte)'M', 0, 42 or 43, ..]
            ? "a TIFF image, which is not read"
        : bytes.Length > 12 && bytes[8..].StartsWith("WEBP"u8) ? "a WebP image, which is not read"
        : bytes.Length > 12 && bytes[4..].StartsWith("ftyp"u8) ? "a HEIF or AVIF image, which is not read"
        : bytes.Length > 132 && bytes[128..].StartsWith("DICM"u8) ? "a DICOM image, which is not read"
        : "not an image in a known format";

    private static GreyImage Decode(string path, byte[] bytes)
    {
        try
        {
            ImageInfo size = ImageInfo.FromStream(new WholeStream(bytes)) ?? throw new InvalidDataException();

            // A BMP that is stored from the top has a negative height.
            var image = new GreyImage(path, size.Width, Math.Abs((long)size.Height));
            byte[] rgba = ImageResult.FromStream(new WholeStream(bytes), ColorComponents.RedGreenBlueAlpha).Data;
            for (int i = 0; i < image.Values.Length; i++)
            {
                image.Set(i % image.Width, i / image.Width, (rgba[4 * i], rgba[4 * i + 1], rgba[4 * i + 2], rgba[4 * i + 3]), 255);
            }

            return image;
        }
        catch (Exception exception) when (exception is not (InputException or OutOfMemoryException))
        {
            // The decoder has no exception type of its own.
            throw new InputException(
                $"{path} is damaged, cut short, or of a kind that is not read; save it again, as PNG.", exception);
        }
    }

    /// <summary>The decoder takes missing bytes for zeros, which would make up the rest of a picture that is cut short.</summary>
    private sealed class WholeStream(byte[] bytes) : MemoryStream(bytes, writable: false)
    {
        public override int ReadByte() => base.ReadByte() is >= 0 and var value ? value : throw new EndOfStreamException();

        public override int Read(byte[] buffer, int offset, int count) =>
            base.Read(buffer, offset, count) == count ? count : throw new EndOfStreamException();
    }
}
