using SkiaSharp;

namespace PxFramework.Plugins.Pictures.Charts;

/// <summary>An open shape for each series, so that they differ in grey too, and a cross that no series has.</summary>
internal static class Markers
{
    public static readonly SKColor Failure = new(0xE0, 0x00, 0x00);

    private const float Radius = 12, Arm = 15;

    /// <summary>Regular polygons after the circle: their corners, and the angle of the first in turns.</summary>
    private static readonly (int Corners, float Turn)[] Shapes =
        [(0, 0), (4, 0.125f), (3, -0.25f), (4, 0), (3, 0.25f), (5, -0.25f), (3, 0)];

    public static void Draw(SKCanvas canvas, SKPoint at, int series)
    {
        (int corners, float turn) = Shapes[series % Shapes.Length];
        using SKPaint pen = Paper.Pen(Palette.At(series), 3);
        if (corners == 0)
        {
            canvas.DrawCircle(at, Radius - 2, pen);
            return;
        }

        using var shape = new SKPath();
        shape.AddPoly([.. Enumerable.Range(0, corners)
            .Select(corner => MathF.SinCos(MathF.Tau * (turn + (float)corner / corners)))
            .Select(way => at + new SKPoint(Radius * way.Cos, Radius * way.Sin))]);
        canvas.DrawPath(shape, pen);
    }

    public static void DrawFailure(SKCanvas canvas, SKPoint at)
    {
        foreach ((SKColor color, float width) in new[] { (SKColors.White, 11), (Failure, 6) })
        {
            using SKPaint pen = Paper.Pen(color, width);
            canvas.DrawLine(at.X - Arm, at.Y - Arm, at.X + Arm, at.Y + Arm, pen);
            canvas.DrawLine(at.X - Arm, at.Y + Arm, at.X + Arm, at.Y - Arm, pen);
        }
    }
}
