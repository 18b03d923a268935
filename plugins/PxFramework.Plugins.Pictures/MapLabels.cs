using SkiaSharp;

namespace PxFramework.Plugins.Pictures;

/// <summary>Names on a map, within bounds. One that must step aside gets a line back to its place.</summary>
internal sealed class MapLabels(SKCanvas canvas, SKRect bounds)
{
    private const int Height = 42, Padding = 8, MostLetters = 24, MostSteps = 9;

    private readonly List<SKRect> taken = [];

    /// <summary>Keeps later names off a mark.</summary>
    public void Avoid(SKPoint mark, float radius) =>
        taken.Add(SKRect.Create(mark.X - radius, mark.Y - radius, 2 * radius, 2 * radius));

    public void WriteOver(string name, SKPoint place) => Write(name, place, rise: 0);

    public void WriteBeside(string name, SKPoint place) => Write(name, place, rise: Height);

    private void Write(string name, SKPoint place, float rise)
    {
        string text = Paper.Fit(name, MostLetters);
        float width = Paper.WidthOf(text) + 2 * Padding;
        float left = Math.Max(bounds.Left, Math.Min(place.X - width / 2, bounds.Right - width));
        SKRect[] choices = [.. Enumerable.Range(0, MostSteps)
            .Select(step => (step % 2 == 0 ? -1 : 1) * ((step + 1) / 2) * (Height + Padding))
            .Select(shift => SKRect.Create(left, place.Y - rise - Height / 2 + shift, width, Height))];
        bool IsFree(SKRect choice) => bounds.Contains(choice) && !taken.Any(choice.IntersectsWith);
        SKRect box = choices.FirstOrDefault(IsFree, choices[0]);
        taken.Add(box);

        using SKPaint pen = Paper.Pen(SKColors.Black, 2);
        using SKPaint white = Paper.Brush(SKColors.White.WithAlpha(225));
        if (!box.Contains(place))
        {
            canvas.DrawLine(place, new SKPoint(box.MidX, Math.Clamp(place.Y, box.Top, box.Bottom)), pen);
        }

        canvas.DrawRoundRect(box, Padding, Padding, white);
        Paper.Write(canvas, text, new SKPoint(box.MidX, box.MidY), SKTextAlign.Center);
    }
}
