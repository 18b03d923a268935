using SkiaSharp;

namespace PxFramework.Plugins.Pictures;

/// <summary>The lines above a map: its title, whether the run failed, and whether the map is stretched.</summary>
internal sealed class Heading
{
    private const int LineHeight = 46, Margin = 44, MostLetters = 60;
    private const float TitleSize = Paper.TextSize + 6;

    private readonly List<(string Text, SKColor Color, float Size)> lines = [];
    private readonly float room;

    /// <param name="title">It may be empty.</param>
    /// <param name="hasFailed">Whether the run did not converge.</param>
    /// <param name="view">The map.</param>
    /// <param name="overhang">How far the lines may reach beyond the left of the map.</param>
    public Heading(string title, bool hasFailed, MapView view, float overhang)
    {
        room = view.Frame.Width + overhang;
        SKColor color = hasFailed ? SKColors.Red : SKColors.Black;
        lines.AddRange(Wrap(title).Select(line => (line, color, TitleSize)));
        lines.Add((hasFailed ? "NOT CONVERGED" : "", color, TitleSize));
        lines.Add((view.StretchNote, SKColors.DimGray, Paper.TextSize));
        lines.RemoveAll(line => line.Text.Length == 0);
    }

    public int Height => Margin + LineHeight * Math.Max(1, lines.Count);

    public void Draw(SKCanvas canvas, SKRect frame)
    {
        foreach ((int index, (string text, SKColor color, float size)) in lines.Index())
        {
            float fitting = Math.Min(size, size * room / Paper.WidthOf(text, size));
            float right = Math.Min(frame.Right, frame.MidX + Paper.WidthOf(text, fitting) / 2);
            var end = new SKPoint(right, frame.Top + 10 - (lines.Count - index) * LineHeight);
            Paper.Write(canvas, text, end, SKTextAlign.Right, color, fitting);
        }
    }

    /// <summary>A title that is too wide is broken after its commas.</summary>
    private IEnumerable<string> Wrap(string title)
    {
        string line = "";
        foreach (string part in title.Split(", ", 4))
        {
            if (line.Length > 0 && Paper.WidthOf($"{line}, {part}", TitleSize) > room)
            {
                yield return Paper.Fit(line, MostLetters) + ",";
                line = "";
            }

            line += (line.Length > 0 ? ", " : "") + part;
        }

        yield return Paper.Fit(line, MostLetters);
    }
}
