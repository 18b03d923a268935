using SkiaSharp;

namespace PxFramework.Plugins.Pictures.Tracing;

/// <summary>Draws areas and lines of a mesh as a few paths, whose size is bounded however large the mesh is.</summary>
internal sealed class VectorMap(SKCanvas canvas, MapView view, int panelCount)
{
    /// <summary>Triangles lower than this, in pixels, are an even shade.</summary>
    private const float LeastHeight = 2;

    /// <summary>Lines thin out with the triangle: the least height for each width.</summary>
    private static readonly (float Height, float Width)[] Strokes = [(14, 1.2f), (6, 0.7f), (0, 0.45f)];

    private readonly Sides sides = new(view.Mesh);
    private readonly int mostPoints = Math.Max(4_000, 120_000 / panelCount);

    public void Draw(Panel panel, FieldValues field, Bands bands)
    {
        Fill(LevelSets.Of(view, sides, field, bands), bands.Colors);
        if (panel.ShowsEdges)
        {
            DrawEdges(opacity: 0.9);
        }

        if (panel.ShowsRigidZones)
        {
            Func<int, bool> isRigid = panel.Solution.IsRigidOn;
            using SKPath zone = PathOf(sides.Around(isRigid));
            using SKPath border = PathOf(sides.All
                .Where(side => isRigid(side.Triangle) && side.Across >= 0 && !isRigid(side.Across))
                .Select(side => (side.From, side.To)));
            RigidMarks.Draw(canvas, zone, border);
        }

        DrawOutline();
    }

    /// <summary>Gives each triangle the colour of its zone, or none for the zone −1.</summary>
    public void FillZones(int[] zoneOf, SKColor[] colors)
    {
        Segments[] outlines = [.. colors.Select(_ => new Segments())];
        foreach ((int from, int to, int triangle, int across) in sides.All)
        {
            if (zoneOf[triangle] >= 0 && (across < 0 || zoneOf[across] != zoneOf[triangle]))
            {
                outlines[zoneOf[triangle]].Add((from, view.Place(from)), (to, view.Place(to)));
            }
        }

        Fill(outlines, colors);
    }

    public void DrawOutline() => DrawLines(sides.Around(_ => true), SKColors.Black, 2);

    public void DrawLines(IEnumerable<(int From, int To)> edges, SKColor color, float width)
    {
        using SKPath path = PathOf(edges);
        using SKPaint pen = Paper.Pen(color, width);
        canvas.DrawPath(path, pen);
    }

    /// <summary>Draws the edges of the larger triangles, and shades the rest.</summary>
    public void DrawEdges(double opacity)
    {
        float[] heights = [.. Enumerable.Range(0, view.Mesh.TriangleCount).Select(HeightOf)];
        float least = LeastHeight;
        while (heights.Count(height => height >= least) > mostPoints / 2)
        {
            least *= 1.25f;
        }

        FillZones([.. heights.Select(height => height < least ? 0 : -1)], [MeshInk.Ink.WithAlpha((byte)(115 * opacity))]);

        // An edge goes with the higher of its triangles.
        var drawn = sides.All.Where(side => heights[side.Triangle] >= least
            && (side.Across < 0 || (heights[side.Triangle], side.Triangle).CompareTo((heights[side.Across], side.Across)) > 0));
        foreach (var alike in drawn.GroupBy(side => Strokes.First(stroke => heights[side.Triangle] >= stroke.Height).Width))
        {
            using SKPath path = Simplifier.ToPath(SegmentsOf(alike.Select(side => (side.From, side.To))).Join());
            using SKPaint pen = Paper.Pen(MeshInk.Ink.WithAlpha((byte)(255 * opacity)), alike.Key);
            canvas.DrawPath(path, pen);
        }
    }

    /// <summary>A point of a set of triangles that is far from its border, or null if the set is empty.</summary>
    public SKPoint? HeartOf(Func<int, bool> holds)
    {
        const int Samples = 1000;
        static T[] Some<T>(T[] all) => [.. all.Where((_, i) => i % (1 + all.Length / Samples) == 0)];
        SKPoint[] border = Some([.. sides.Around(holds).Select(edge => Mean(edge.From, edge.To))]);
        return border.Length == 0 ? null : Some([.. Enumerable.Range(0, view.Mesh.TriangleCount).Where(holds)])
            .Select(triangle => Mean(view.Mesh.Triangles.Slice(3 * triangle, 3).ToArray()))
            .MaxBy(centre => border.Min(point => SKPoint.DistanceSquared(point, centre)));
    }

    private SKPoint Mean(params int[] vertices) =>
        new(vertices.Average(vertex => view.Place(vertex).X), vertices.Average(vertex => view.Place(vertex).Y));

    private float HeightOf(int triangle)
    {
        ReadOnlySpan<int> corners = view.Mesh.Triangles.Slice(3 * triangle, 3);
        SKPoint u = view.Place(corners[1]) - view.Place(corners[0]);
        SKPoint v = view.Place(corners[2]) - view.Place(corners[0]);
        float longest = Math.Max((v - u).Length, Math.Max(u.Length, v.Length));
        return longest > 0 ? Math.Abs(u.X * v.Y - u.Y * v.X) / longest : 0;
    }

    private void Fill(Segments[] outlines, SKColor[] colors)
    {
        List<SKPoint[]>[] areas = Simplifier.Within(mostPoints, [.. outlines.Select(outline => outline.Join())]);
        foreach ((List<SKPoint[]> lines, SKColor color) in areas.Zip(colors).Where(area => area.First.Count > 0))
        {
            using SKPath path = Simplifier.ToPath(lines);
            using SKPaint brush = Paper.Brush(color);
            canvas.DrawPath(path, brush);
        }
    }

    private SKPath PathOf(IEnumerable<(int From, int To)> edges) =>
        Simplifier.ToPath(Simplifier.Within(mostPoints, [SegmentsOf(edges).Join()])[0]);

    private Segments SegmentsOf(IEnumerable<(int From, int To)> edges)
    {
        var segments = new Segments();
        foreach ((int from, int to) in edges)
        {
            segments.Add((from, view.Place(from)), (to, view.Place(to)));
        }

        return segments;
    }
}
