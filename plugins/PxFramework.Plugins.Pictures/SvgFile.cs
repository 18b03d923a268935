using System.Text;
using System.Text.RegularExpressions;
using SkiaSharp;
using static System.FormattableString;

namespace PxFramework.Plugins.Pictures;

internal static partial class SvgFile
{
    private const double PointsPerPixel = 72.0 / 300;

    public static void Save(Figure figure, Stream stream)
    {
        using var buffer = new MemoryStream();
        var whole = SKRect.Create(figure.Width, figure.Height);
        using (SKCanvas canvas = SKSvgCanvas.Create(whole, buffer))
        using (SKPaint white = Paper.Brush(SKColors.White))
        {
            canvas.DrawRect(whole, white);
            figure.Draw(canvas, true);
        }

        // Skia gives no viewBox, without which the picture cannot be scaled, and no font to fall back on.
        string size = Invariant(
            $"width=\"{PointsPerPixel * figure.Width:0.#}pt\" height=\"{PointsPerPixel * figure.Height:0.#}pt\"");
        string svg = Encoding.UTF8.GetString(buffer.GetBuffer(), 0, (int)buffer.Length);
        svg = Size().Replace(svg, Invariant($"{size} viewBox=\"0 0 {figure.Width} {figure.Height}\""), count: 1);
        svg = Font().Replace(svg, "font-family=\"DejaVu Sans, Verdana, sans-serif\"");
        stream.Write(Encoding.UTF8.GetBytes(svg));
    }

    [GeneratedRegex("""width="\d+" height="\d+"(?=>)""")]
    private static partial Regex Size();

    [GeneratedRegex("font-family=\"[^\"]*\"")]
    private static partial Regex Font();
}
