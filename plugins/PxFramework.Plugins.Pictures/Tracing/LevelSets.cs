using SkiaSharp;

namespace PxFramework.Plugins.Pictures.Tracing;

/// <summary>
/// For each band, the outline of the area where a field is in that band or above. Filled from the lowest up, these areas
/// make a map without seams.
/// </summary>
internal static class LevelSets
{
    public static Segments[] Of(MapView view, Sides sides, FieldValues field, Bands bands)
    {
        Segments[] levels = [.. bands.Colors.Select(_ => new Segments())];
        double[] positions = Array.ConvertAll(field.Values, bands.Position);
        int[] bandOf = [.. positions.Select((position, i) => field.IsBlankOn(i) ? -1 : bands.BandAt(position))];
        if (field.IsPerTriangle)
        {
            TraceSteps(levels, view, sides, bandOf);
        }
        else
        {
            TraceSlopes(levels, view, positions, bandOf);
        }

        return levels;
    }

    private static void TraceSteps(Segments[] levels, MapView view, Sides sides, int[] bandOf)
    {
        foreach ((int from, int to, int triangle, int across) in sides.All)
        {
            for (int level = across < 0 ? 0 : bandOf[across] + 1; level <= bandOf[triangle]; level++)
            {
                levels[level].Add((from, view.Place(from)), (to, view.Place(to)));
            }
        }
    }

    private static void TraceSlopes(Segments[] levels, MapView view, double[] positions, int[] bandOf)
    {
        Mesh mesh = view.Mesh;

        // The end of the part of an edge that is at the level or above: the vertex itself, or a crossing on the way to it.
        (long, SKPoint) Reach(int inside, int end, int level)
        {
            if (bandOf[end] >= level)
            {
                return (end, view.Place(end));
            }

            float share = (float)((level - positions[inside]) / (positions[end] - positions[inside]));
            SKPoint from = view.Place(inside);
            SKPoint along = view.Place(end) - from;
            return ((inside + 1L) * mesh.VertexCount + end, from + new SKPoint(share * along.X, share * along.Y));
        }

        for (int i = 0; i < mesh.OutlineEdges.Length; i += 2)
        {
            int from = mesh.OutlineEdges[i];
            int to = mesh.OutlineEdges[i + 1];
            for (int level = 0; level <= Math.Max(bandOf[from], bandOf[to]); level++)
            {
                levels[level].Add(Reach(to, from, level), Reach(from, to, level));
            }
        }

        // In a triangle, a contour runs from the side that leaves the area to the side that comes back into it.
        for (int side = 0; side < mesh.Triangles.Length; side++)
        {
            int first = side - side % 3;
            int a = mesh.Triangles[side];
            int b = mesh.Triangles[first + (side + 1) % 3];
            int c = mesh.Triangles[first + (side + 2) % 3];
            for (int level = bandOf[b] + 1; level <= bandOf[a]; level++)
            {
                levels[level].Add(Reach(a, b, level), bandOf[c] >= level ? Reach(c, b, level) : Reach(a, c, level));
            }
        }
    }
}
