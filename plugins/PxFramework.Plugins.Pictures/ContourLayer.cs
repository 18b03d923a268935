using System.Runtime.InteropServices;
using SkiaSharp;

namespace PxFramework.Plugins.Pictures;

/// <summary>Paints the filled contours of a P1 function pixel by pixel, which leaves no seams and is quick for millions of triangles.</summary>
internal static class ContourLayer
{
    /// <summary>Samples per pixel in each direction, for smooth edges.</summary>
    public const int Oversampling = 2;

    /// <summary>Draws into a frame that shows the window, given in the mesh's coordinates with y upwards.</summary>
    public static void Draw(
        SKCanvas canvas, SKRect frame, ScottPlot.CoordinateRect window, Solution solution, Bands bands, bool showsEdges)
    {
        Mesh mesh = solution.Mesh;
        (int width, int height) = (Oversampling * (int)frame.Width, Oversampling * (int)frame.Height);
        (double X, double Y, double Level) Locate(int v) =>
            ((mesh.X[v] - window.Left) / window.Width * width - 0.5,
                (window.Top - mesh.Y[v]) / window.Height * height - 0.5, bands.Position(solution.Values[v]));

        var pixels = new SKColor[width * height];

        // Hatching would pass for edges.
        bool[]? isRigid = solution.RigidArea > 0 && !showsEdges ? new bool[pixels.Length] : null;
        for (int i = 0; i < mesh.Triangles.Length; i += 3)
        {
            Fill(pixels, solution.IsRigidOn(i / 3) ? isRigid : null, width, bands, showsEdges,
                Locate(mesh.Triangles[i]), Locate(mesh.Triangles[i + 1]), Locate(mesh.Triangles[i + 2]));
        }

        if (isRigid is not null)
        {
            RigidMarks.Paint(pixels, isRigid, width);
        }

        DrawSamples(canvas, frame, pixels, width);

        SKPoint[] outline = [.. mesh.OutlineEdges.ToArray().Select(Locate)
            .Select(at => new SKPoint(frame.Left + (float)(at.X + 0.5) / Oversampling, frame.Top + (float)(at.Y + 0.5) / Oversampling))];
        using var pen = new SKPaint { Color = SKColors.Black, StrokeWidth = 2, StrokeCap = SKStrokeCap.Round, IsAntialias = true };
        canvas.DrawPoints(SKPointMode.Lines, outline, pen);
    }

    /// <summary>Each sample is opaque or empty, so Skia can read them where they are.</summary>
    public static void DrawSamples(SKCanvas canvas, SKRect frame, SKColor[] samples, int width)
    {
        var layout = new SKImageInfo(width, samples.Length / width, SKColorType.Bgra8888, SKAlphaType.Premul);
        using var pinned = new PinnedGCHandle<SKColor[]>(samples);
        using var image = SKImage.FromPixels(layout, Marshal.UnsafeAddrOfPinnedArrayElement(samples, 0));
        canvas.DrawImage(image, frame, new SKSamplingOptions(SKFilterMode.Linear));
    }

    /// <summary>Paints a triangle, and notes its pixels in the mask if there is one.</summary>
    private static void Fill(SKColor[] pixels, bool[]? mask, int width, Bands bands, bool showsEdges,
        (double X, double Y, double Level) a, (double X, double Y, double Level) b, (double X, double Y, double Level) c)
    {
        const double Slack = 1e-9;
        double ux = b.X - a.X, uy = b.Y - a.Y, vx = c.X - a.X, vy = c.Y - a.Y, inverse = 1 / (ux * vy - uy * vx);
        (int left, double right) =
            ((int)Math.Max(0, Math.Ceiling(Math.Min(a.X, Math.Min(b.X, c.X)))), Math.Min(width - 1, Math.Max(a.X, Math.Max(b.X, c.X))));
        (int top, double bottom) = ((int)Math.Max(0, Math.Ceiling(Math.Min(a.Y, Math.Min(b.Y, c.Y)))),
            Math.Min(pixels.Length / width - 1, Math.Max(a.Y, Math.Max(b.Y, c.Y))));
        MeshInk? ink = showsEdges && left <= right && top <= bottom ? new MeshInk(ux, uy, vx, vy) : null;
        for (int y = top; y <= bottom; y++)
        {
            for (int x = left; x <= right; x++)
            {
                double s = ((x - a.X) * vy - (y - a.Y) * vx) * inverse, t = (ux * (y - a.Y) - uy * (x - a.X)) * inverse;
                if (s >= -Slack && t >= -Slack && s + t <= 1 + Slack)
                {
                    SKColor color = bands.At(a.Level + s * (b.Level - a.Level) + t * (c.Level - a.Level));
                    pixels[y * width + x] = ink?.Over(color, s, t) ?? color;
                    mask?[y * width + x] = true;
                }
            }
        }
    }
}
