namespace PxFramework.Plugins.Writers;

/// <summary>A full, even grid among the vertices of a mesh.</summary>
/// <param name="Width">The number of pixels in a row.</param>
/// <param name="Vertices">The vertex on each pixel, row by row, with the greatest y first.</param>
internal sealed record PixelGrid(int Width, int[] Vertices)
{
    /// <summary>A vertex may be this share of a pixel away from the pixel's centre.</summary>
    private const double Slack = 1e-3;

    /// <summary>
    /// The grid of so many pixels that spans the mesh, if there is one. Other vertices may lie between them.
    /// </summary>
    public static PixelGrid? Find(Mesh mesh, int pixels)
    {
        (double[] x, double wide) = Shares(mesh.X.ToArray());
        (double[] y, double tall) = Shares(mesh.Y.ToArray());
        int mostColumns = y.Count(share => share <= Slack);
        int mostRows = x.Count(share => share <= Slack);

        // A refined mesh may hold grids of several shapes. That of an image has square pixels.
        return Enumerable.Range(2, Math.Max(0, mostColumns - 1))
            .Where(width => pixels % width == 0 && pixels / width >= 2 && pixels / width <= mostRows)
            .OrderBy(width => Math.Abs(Math.Log(wide / (width - 1) / tall * (pixels / width - 1))))
            .Select(width => Match(x, y, width, pixels / width))
            .FirstOrDefault(grid => grid is not null);
    }

    /// <summary>Each coordinate as a share of the way from the least to the greatest, and the length of that way.</summary>
    private static (double[] Shares, double Length) Shares(double[] coordinates)
    {
        double first = coordinates.Min();
        double length = coordinates.Max() - first;
        return (Array.ConvertAll(coordinates, value => (value - first) / length), length);
    }

    private static PixelGrid? Match(double[] x, double[] y, int width, int height)
    {
        double Miss(int v) => Math.Max(OffLine(x[v] * (width - 1)), OffLine(y[v] * (height - 1)));
        var vertices = new int[width * height];
        Array.Fill(vertices, -1);
        for (int v = 0; v < x.Length; v++)
        {
            // Beside a singularity, refinement puts more vertices within the slack.
            int pixel = (int)Math.Round((1 - y[v]) * (height - 1)) * width + (int)Math.Round(x[v] * (width - 1));
            if (Miss(v) <= (vertices[pixel] < 0 ? Slack : Miss(vertices[pixel])))
            {
                vertices[pixel] = v;
            }
        }

        return vertices.Contains(-1) ? null : new PixelGrid(width, vertices);
    }

    private static double OffLine(double place) => Math.Abs(place - Math.Round(place));
}
