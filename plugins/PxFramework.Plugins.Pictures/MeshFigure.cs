using PxFramework.Plugins.Pictures.Tracing;
using SkiaSharp;
using static System.FormattableString;

namespace PxFramework.Plugins.Pictures;

/// <summary>A mesh with the names that a problem can refer to.</summary>
internal static class MeshFigure
{
    private const int Side = 1200, Left = 160, Below = 120, Gap = 50, LeastHeight = 500;
    private const int LineWidth = 8, PointRadius = 11, MostLabels = 40;

    public static Figure Of(Mesh mesh)
    {
        var view = new MapView(mesh, Side);
        string title = Invariant($"{mesh.VertexCount:N0} vertices, {mesh.TriangleCount:N0} triangles");
        var heading = new Heading(title, hasFailed: false, view, Left - 10);
        view = view.At(Left, heading.Height);
        int height = Math.Max(LeastHeight, (int)view.Frame.Height);
        Legend legend = LegendOf(mesh, height + Below - 20);
        var paper = SKRect.Create(view.Frame.Right + Gap + legend.Width, heading.Height + height + Below);
        return new Figure((int)paper.Width, (int)paper.Height, (canvas, _) =>
        {
            var map = new VectorMap(canvas, view, panelCount: 1);
            int[] owners = OwnersOf(mesh);
            map.FillZones(owners, [.. mesh.Regions.Select((_, region) => Tint(region))]);
            map.DrawEdges(opacity: 0.45);
            map.DrawOutline();
            view.DrawAxes(canvas);
            DrawBoundaries(canvas, map, view);
            var labels = new MapLabels(canvas, paper with { Right = view.Frame.Right + Gap - 6 });
            DrawPoints(canvas, labels, view);
            foreach ((int index, MeshRegion region) in mesh.Regions.Index().Take(MostLabels))
            {
                if (map.HeartOf(triangle => owners[triangle] == index) is { } heart)
                {
                    labels.WriteOver(region.Name, heart);
                }
            }

            heading.Draw(canvas, view.Frame);
            legend.Draw(canvas, view.Frame.Right + Gap, view.Frame.Top);
        });
    }

    private static SKColor Tint(int region) => SKColor.FromHsl((45 + 137.508f * region) % 360, 70, 86);

    /// <summary>The smallest region that holds each triangle, as in the VTU file, or −1.</summary>
    private static int[] OwnersOf(Mesh mesh)
    {
        int[] owners = [.. Enumerable.Repeat(-1, mesh.TriangleCount)];
        foreach ((int index, MeshRegion region) in mesh.Regions.Index().OrderByDescending(one => one.Item.Triangles.Length))
        {
            foreach (int triangle in region.Triangles)
            {
                owners[triangle] = index;
            }
        }

        return owners;
    }

    private static void DrawBoundaries(SKCanvas canvas, VectorMap map, MapView view)
    {
        // A boundary that holds the edges of a shorter one lies under it and is wider, so that both show.
        var layers = new Dictionary<(int, int), int>();
        var strokes = new List<(int Index, (int From, int To)[] Edges, int Layer)>();
        foreach ((int index, MeshBoundary boundary) in view.Mesh.Boundaries.Index().OrderBy(one => one.Item.Edges.Length))
        {
            (int From, int To)[] edges = [.. boundary.Edges.ToArray().Chunk(2).Select(ends => (ends[0], ends[1]))];
            (int, int)[] keys = [.. edges.Select(edge => (Math.Min(edge.From, edge.To), Math.Max(edge.From, edge.To)))];
            int layer = 1 + keys.Select(key => layers.GetValueOrDefault(key)).DefaultIfEmpty().Max();
            Array.ForEach(keys, key => layers[key] = layer);
            strokes.Add((index, edges, layer));
        }

        foreach ((int index, (int From, int To)[] edges, int layer) in strokes.OrderByDescending(stroke => stroke.Layer))
        {
            int width = LineWidth * (2 * Math.Min(layer, 3) - 1);
            map.DrawLines(edges.Where(edge => edge.From != edge.To), Palette.At(index), width);
            using SKPaint brush = Paper.Brush(Palette.At(index));
            foreach ((int vertex, _) in edges.Where(edge => edge.From == edge.To))
            {
                canvas.DrawCircle(view.Place(vertex), PointRadius, brush);
            }
        }
    }

    private static void DrawPoints(SKCanvas canvas, MapLabels labels, MapView view)
    {
        (string Name, SKPoint At)[] points = [.. view.Mesh.Points
            .SelectMany(point => point.Vertices.ToArray().Select(vertex => (point.Name, view.Place(vertex))))];
        foreach ((_, SKPoint at) in points)
        {
            DrawPoint(canvas, at);
            labels.Avoid(at, PointRadius);
        }

        var named = points.Length > MostLabels ? points.DistinctBy(point => point.Name).Take(MostLabels) : points;
        foreach ((string name, SKPoint at) in named)
        {
            labels.WriteBeside(name, at);
        }
    }

    private static void DrawPoint(SKCanvas canvas, SKPoint at)
    {
        using SKPaint black = Paper.Brush(SKColors.Black);
        using SKPaint rim = Paper.Pen(SKColors.White, 3);
        canvas.DrawCircle(at, PointRadius, black);
        canvas.DrawCircle(at, PointRadius, rim);
    }

    private static Legend LegendOf(Mesh mesh, int height)
    {
        var legend = new Legend(height);
        void Add(string heading, IReadOnlyList<MeshGroup> groups, Action<SKCanvas, SKRect, int> drawSymbol)
        {
            if (groups.Count > 0)
            {
                legend.Add(heading);
            }

            foreach ((int index, MeshGroup group) in groups.Index())
            {
                bool hasBoth = group.Number is not null && group.Name != Invariant($"{group.Number}");
                string label = hasBoth ? Invariant($"{group.Name} ({group.Number})") : group.Name;
                legend.Add(label, (canvas, box) => drawSymbol(canvas, box, index));
            }
        }

        Add("Boundaries", mesh.Boundaries, (canvas, box, index) =>
        {
            using SKPaint pen = Paper.Pen(Palette.At(index), LineWidth);
            canvas.DrawLine(box.Left, box.MidY, box.Right, box.MidY, pen);
        });
        Add("Regions", mesh.Regions, (canvas, box, index) =>
        {
            using SKPaint brush = Paper.Brush(Tint(index));
            canvas.DrawRect(box, brush);
        });
        Add("Points", mesh.Points, (canvas, box, _) => DrawPoint(canvas, new SKPoint(box.MidX, box.MidY)));
        return legend;
    }
}
