using PxFramework.Plugins.Pictures.Tracing;
using SkiaSharp;

namespace PxFramework.Plugins.Pictures;

/// <summary>Fields side by side, each with its own colour bar.</summary>
internal static class ContourFigure
{
    private const int Left = 160, Below = 120, Gap = 36, LeastHeight = 300;

    public static Figure Of(IReadOnlyList<Panel> panels)
    {
        int side = panels.Count == 1 ? 1200 : panels.Count <= 12 ? 700 : 440;
        MapView[] views = [.. panels.Select(panel => new MapView(panel.Solution.Mesh, side))];
        Heading[] headings =
            [.. panels.Zip(views, (panel, view) => new Heading(panel.Label, !panel.Solution.Converged, view, Left - 10))];
        int above = headings.Max(heading => heading.Height);
        int width = Left + (int)views.Max(view => view.Frame.Width) + Gap + ColorBar.Room;
        int height = above + Math.Max(LeastHeight, (int)views.Max(view => view.Frame.Height)) + Below;
        int columns = PanelGrid.ColumnsFor(panels);
        return new Figure(columns * width, (panels.Count + columns - 1) / columns * height, (canvas, isVector) =>
        {
            foreach ((int i, Panel panel) in panels.Index())
            {
                MapView view = views[i].At(i % columns * width + Left, i / columns * height + above);
                var field = FieldValues.Of(panel.Field, panel.Solution);
                var bands = new Bands(field, isPale: panel.ShowsEdges);
                if (isVector)
                {
                    new VectorMap(canvas, view, panels.Count).Draw(panel, field, bands);
                }
                else
                {
                    ContourLayer.Draw(canvas, view, panel, field, bands);
                }

                view.DrawAxes(canvas);
                headings[i].Draw(canvas, view.Frame);
                DrawKey(canvas, view.Frame, panel, field, bands);
            }
        });
    }

    private static void DrawKey(SKCanvas canvas, SKRect map, Panel panel, FieldValues field, Bands bands)
    {
        var bar = SKRect.Create(map.Right + Gap, map.Top, ColorBar.Width, Math.Max(LeastHeight, map.Height));
        ColorBar.Draw(canvas, bar, field.Name, bands);
        if (panel.ShowsRigidZones)
        {
            RigidMarks.DrawLegend(canvas, SKRect.Create(bar.Left, bar.Bottom + 60, ColorBar.Width, ColorBar.Width));
        }
    }
}
