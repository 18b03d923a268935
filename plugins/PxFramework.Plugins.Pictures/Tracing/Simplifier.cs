using SkiaSharp;

namespace PxFramework.Plugins.Pictures.Tracing;

/// <summary>Drops the points that lines can do without, so that a file's size follows the picture and not the mesh.</summary>
internal static class Simplifier
{
    /// <summary>In pixels. Points are rounded to it too, which keeps their text short.</summary>
    private const float Finest = 0.25f;

    /// <summary>Simplifies sets of lines alike, as finely as the number of points allows. Specks go first.</summary>
    public static List<SKPoint[]>[] Within(int mostPoints, IReadOnlyList<List<SKPoint[]>> sets)
    {
        for (float tolerance = Finest; ; tolerance *= 1.5f)
        {
            List<SKPoint[]>[] simple = [.. sets.Select(lines => lines
                .Select(line => Simplify(line, tolerance))
                .Where(line => line.Length > 3 || line[0] != line[^1]).ToList())];

            // An open line keeps its two ends at any tolerance.
            if (simple.Sum(lines => lines.Sum(line => line[0] == line[^1] ? line.Length : line.Length - 2)) <= mostPoints)
            {
                return simple;
            }
        }
    }

    public static SKPath ToPath(IEnumerable<SKPoint[]> lines)
    {
        static float Round(float value) => MathF.Round(value / Finest) * Finest;
        var path = new SKPath();
        foreach (SKPoint[] line in lines)
        {
            path.AddPoly(Array.ConvertAll(line, point => new SKPoint(Round(point.X), Round(point.Y))), close: false);
        }

        return path;
    }

    /// <summary>Douglas and Peucker's method.</summary>
    private static SKPoint[] Simplify(SKPoint[] line, float tolerance)
    {
        List<SKPoint> kept = [line[0]];
        var spans = new Stack<(int First, int Last)>([(0, line.Length - 1)]);
        while (spans.TryPop(out var span))
        {
            int farthest = -1;
            float most = tolerance;
            for (int i = span.First + 1; i < span.Last; i++)
            {
                if (Distance(line[i], line[span.First], line[span.Last]) is var distance && distance > most)
                {
                    farthest = i;
                    most = distance;
                }
            }

            if (farthest < 0)
            {
                kept.Add(line[span.Last]);
            }
            else
            {
                spans.Push((farthest, span.Last));
                spans.Push((span.First, farthest));
            }
        }

        return [.. kept];
    }

    private static float Distance(SKPoint point, SKPoint from, SKPoint to)
    {
        SKPoint along = to - from;
        SKPoint away = point - from;
        float share = along.LengthSquared > 0 ?
            Math.Clamp((away.X * along.X + away.Y * along.Y) / along.LengthSquared, 0, 1) : 0;
        return new SKPoint(away.X - share * along.X, away.Y - share * along.Y).Length;
    }
}
