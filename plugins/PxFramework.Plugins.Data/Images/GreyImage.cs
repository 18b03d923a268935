using static System.FormattableString;

namespace PxFramework.Plugins.Data.Images;

/// <summary>Grey from 0 to 1, row by row from the bottom.</summary>
internal sealed class GreyImage
{
    public const int MaxPixels = 50_000_000;

    /// <summary>Decoders call this before they decompress, so that a small file cannot fill the memory.</summary>
    public GreyImage(string path, long width, long height)
    {
        if (width < 2 || height < 2 || (double)width * height > MaxPixels)
        {
            throw new InputException(Invariant(
                $"{path} has {width} × {height} pixels; resize it to at least 2 × 2, and at most {MaxPixels:N0} in all."));
        }

        Width = (int)width;
        Height = (int)height;
        Values = new double[Width * Height];
    }

    public int Width { get; }

    public int Height { get; }

    public double[] Values { get; }

    public bool HasTransparency { get; private set; }

    /// <summary>Colour becomes the luma 0.299 R + 0.587 G + 0.114 B, and what is transparent lies on white.</summary>
    public void Set(int column, int rowFromTop, (int Red, int Green, int Blue, int Alpha) pixel, int white)
    {
        double grey = (299 * pixel.Red + 587 * pixel.Green + 114 * pixel.Blue) / (1000.0 * white);
        HasTransparency |= pixel.Alpha < white;
        Values[(Height - 1 - rowFromTop) * Width + column] = pixel.Alpha < white ? 1 - (1 - grey) * pixel.Alpha / white : grey;
    }
}
