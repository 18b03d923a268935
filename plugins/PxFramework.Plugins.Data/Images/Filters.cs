namespace PxFramework.Plugins.Data.Images;

/// <summary>Smooths and differentiates pixels that are stored row by row.</summary>
internal static class Filters
{
    /// <summary>A Gaussian with this standard deviation, cut at four of them. The image is mirrored at its edges.</summary>
    public static void Smooth(double[] pixels, int width, double deviation, RunContext run)
    {
        int reach = (int)Math.Ceiling(4 * deviation);
        double[] weights = [.. Enumerable.Range(-reach, 2 * reach + 1).Select(i => Math.Exp(-0.5 * Math.Pow(i / deviation, 2)))];
        double sum = weights.Sum();
        weights = Array.ConvertAll(weights, weight => weight / sum);
        int height = pixels.Length / width;
        run.For(height, row => Convolve(pixels, row * width, 1, width, weights));
        run.Cancellation.ThrowIfCancellationRequested();
        run.For(width, column => Convolve(pixels, column, width, height, weights));
    }

    /// <summary>The length of the gradient, by central differences, and one-sided ones at the edges.</summary>
    public static double[] Slope(double[] pixels, int width, double stepX, double stepY)
    {
        var slopes = new double[pixels.Length];
        int height = pixels.Length / width;
        for (int row = 0; row < height; row++)
        {
            int below = Math.Max(row - 1, 0), above = Math.Min(row + 1, height - 1);
            for (int column = 0; column < width; column++)
            {
                int left = Math.Max(column - 1, 0), right = Math.Min(column + 1, width - 1);
                slopes[row * width + column] = double.Hypot(
                    (pixels[row * width + right] - pixels[row * width + left]) / ((right - left) * stepX),
                    (pixels[above * width + column] - pixels[below * width + column]) / ((above - below) * stepY));
            }
        }

        return slopes;
    }

    private static void Convolve(double[] pixels, int first, int stride, int count, double[] weights)
    {
        int reach = weights.Length / 2;
        var line = new double[count + 2 * reach];
        for (int i = 0; i < line.Length; i++)
        {
            int folded = ((i - reach) % (2 * count) + 2 * count) % (2 * count);
            line[i] = pixels[first + stride * Math.Min(folded, 2 * count - 1 - folded)];
        }

        // Summing differences leaves an even grey exactly as it is.
        for (int i = 0; i < count; i++)
        {
            double centre = line[i + reach];
            double change = 0;
            for (int k = 0; k < weights.Length; k++)
            {
                change += weights[k] * (line[i + k] - centre);
            }

            pixels[first + stride * i] = centre + change;
        }
    }
}
