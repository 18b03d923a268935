using System.Runtime.InteropServices;
using SkiaSharp;

namespace PxFramework.Plugins.Pictures;

/// <summary>Paints a field pixel by pixel, which leaves no seams and is quick for millions of triangles.</summary>
internal static class ContourLayer
{
    /// <summary>Samples per pixel in each direction, for smooth edges.</summary>
    public const int Oversampling = 2;

    public static void Draw(SKCanvas canvas, MapView view, Panel panel, FieldValues field, Bands bands)
    {
        Mesh mesh = view.Mesh;
        int width = Oversampling * (int)view.Frame.Width;
        int height = Oversampling * (int)view.Frame.Height;
        (double X, double Y, double Level) Locate(int triangle, int corner)
        {
            int vertex = mesh.Triangles[3 * triangle + corner];
            (double across, double down) = view.SharesOf(vertex);
            double value = field.Values[field.IsPerTriangle ? triangle : vertex];
            return (across * width - 0.5, down * height - 0.5, bands.Position(value));
        }

        var pixels = new SKColor[width * height];
        bool[]? isRigid = panel.ShowsRigidZones ? new bool[pixels.Length] : null;
        for (int t = 0; t < mesh.TriangleCount; t++)
        {
            if (!field.IsBlankOn(t))
            {
                bool[]? mask = panel.Solution.IsRigidOn(t) ? isRigid : null;
                Fill(pixels, mask, width, bands, panel.ShowsEdges, Locate(t, 0), Locate(t, 1), Locate(t, 2));
            }
        }

        if (isRigid is not null)
        {
            RigidMarks.Paint(pixels, isRigid, width);
        }

        DrawSamples(canvas, view.Frame, pixels, width);
        using SKPaint pen = Paper.Pen(SKColors.Black, 2);
        canvas.DrawPoints(SKPointMode.Lines, Array.ConvertAll(mesh.OutlineEdges.ToArray(), view.Place), pen);
    }

    /// <summary>Each sample is opaque or empty, so Skia can read them where they are.</summary>
    private static void DrawSamples(SKCanvas canvas, SKRect frame, SKColor[] samples, int width)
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
        int left = (int)Math.Max(0, Math.Ceiling(Math.Min(a.X, Math.Min(b.X, c.X))));
        double right = Math.Min(width - 1, Math.Max(a.X, Math.Max(b.X, c.X)));
        int top = (int)Math.Max(0, Math.Ceiling(Math.Min(a.Y, Math.Min(b.Y, c.Y))));
        double bottom = Math.Min(pixels.Length / width - 1, Math.Max(a.Y, Math.Max(b.Y, c.Y)));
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
