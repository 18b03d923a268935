using SkiaSharp;

namespace PxFramework.Plugins.Pictures;

/// <summary>Symbols and their names, in columns beside a figure, where they hide nothing.</summary>
internal sealed class Legend(int height)
{
    private const int RowHeight = 48, SymbolWidth = 64, Gap = 16, MostLetters = 40, MostColumns = 3;

    private readonly List<(string Label, Action<SKCanvas, SKRect>? DrawSymbol)> entries = [];

    public int Width => (int)Columns.Sum(WidthOf);

    private IEnumerable<(string Label, Action<SKCanvas, SKRect>? DrawSymbol)[]> Columns
    {
        get
        {
            int rows = height / RowHeight;
            int most = MostColumns * rows;
            string rest = $"and {entries.Count - most + 1} more";
            return (entries.Count <= most ? entries : entries.Take(most - 1).Append((rest, null))).Chunk(rows);
        }
    }

    /// <summary>Adds an entry. One without a symbol is a heading.</summary>
    public void Add(string label, Action<SKCanvas, SKRect>? drawSymbol = null) =>
        entries.Add((Paper.Fit(label, MostLetters), drawSymbol));

    public void Draw(SKCanvas canvas, float left, float top)
    {
        foreach (var column in Columns)
        {
            foreach ((int row, (string label, var drawSymbol)) in column.Index())
            {
                var box = SKRect.Create(left, top + row * RowHeight, SymbolWidth, Paper.TextSize);
                drawSymbol?.Invoke(canvas, box);
                var start = new SKPoint(drawSymbol is null ? left : box.Right + Gap, box.MidY);
                Paper.Write(canvas, label, start, color: drawSymbol is null ? SKColors.DimGray : SKColors.Black);
            }

            left += WidthOf(column);
        }
    }

    private static float WidthOf((string Label, Action<SKCanvas, SKRect>? DrawSymbol)[] column) =>
        SymbolWidth + 3 * Gap + column.Max(entry => Paper.WidthOf(entry.Label));
}
