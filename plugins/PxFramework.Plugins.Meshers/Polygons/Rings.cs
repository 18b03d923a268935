using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Valid;
using static System.FormattableString;

namespace PxFramework.Plugins.Meshers.Polygons;

/// <summary>Turns the outline, which is ring 0, and the holes into a valid polygon, with chords in place of circles.</summary>
internal sealed class Rings
{
    /// <summary>A regular polygon with this many sides has 99.4% of its circle's area.</summary>
    private const int LeastChords = 32;

    /// <summary>A gap below this share of a radius counts as contact.</summary>
    private const double Contact = 1e-6;

    private readonly Coordinate[][] corners;
    private readonly MeshContext context;

    public Rings(RingOptions[] rings, MeshContext context)
    {
        this.context = context;
        corners = [.. rings.Select(ring => ring.Corners.Concat(ring.Corners.Take(1))
            .Select(corner => new Coordinate(corner[0], corner[1])).ToArray())];
        Circles = [.. rings.Select(ring => ring.Circle is { } circle
            ? new Circle(new Coordinate(circle.Center[0], circle.Center[1]), circle.Radius)
            : null)];
        foreach (int ring in Enumerable.Range(0, rings.Length).Where(ring => Circles[ring] is not null))
        {
            CheckCircle(ring, Circles[ring]!);
        }
    }

    /// <summary>For each ring, its circle, or null if it has corners.</summary>
    public Circle?[] Circles { get; }

    public Polygon ToPolygon(double longestChord)
    {
        LinearRing[] outlines = [.. Circles.Select(
            (circle, ring) => new LinearRing(circle is null ? corners[ring] : Inscribe(ring, circle, longestChord)))];
        var polygon = new Polygon(outlines[0], outlines[1..]);
        Check(polygon, outlines);
        return polygon;
    }

    /// <summary>No chord is longer than the gap to the next ring, so nothing lies between a chord and its arc.</summary>
    private Coordinate[] Inscribe(int ring, Circle circle, double longestChord)
    {
        var points = new List<Coordinate>();
        double count = Math.Max(LeastChords, Math.Ceiling(Math.Tau * circle.Radius / longestChord));
        context.CheckSize(count, "mesh.size");
        for (int i = 0; i < count; i++)
        {
            AddArc(i / count, 1 / count);
        }

        return [.. points, points[0]];

        void AddArc(double start, double turns)
        {
            context.Run.Cancellation.ThrowIfCancellationRequested();
            if (Math.Tau * circle.Radius * turns <= Clearance(ring, circle.At(start + turns / 2)))
            {
                points.Add(circle.At(start));
                context.CheckSize(points.Count, "mesh.holes, with its narrow gaps,");
                return;
            }

            AddArc(start, turns / 2);
            AddArc(start + turns / 2, turns / 2);
        }
    }

    private double Clearance(int ring, Coordinate point)
    {
        double least = double.PositiveInfinity;
        for (int other = 0; other < Circles.Length; other++)
        {
            if (other != ring)
            {
                least = Math.Min(
                    least, Circles[other]?.DistanceTo(point) ?? DistanceComputer.PointToSegmentString(point, corners[other]));
            }
        }

        return least;
    }

    private void CheckCircle(int ring, Circle circle)
    {
        if (circle.Radius < 1e-8 * (Math.Abs(circle.Centre.X) + Math.Abs(circle.Centre.Y)) || circle.Radius is < 1e-50 or > 1e50)
        {
            throw new InputException(
                Invariant($"{Key(ring)}.radius is {circle.Radius:G6}, which is too small or too large to compute with at ")
                + Invariant($"{Describe(circle.Centre)}; change the units, or move the origin nearer."));
        }

        foreach (int other in Enumerable.Range(0, Circles.Length).Where(other => other != ring))
        {
            bool meets = Circles[other] is { } second
                ? circle.GapTo(second) <= Contact * Math.Min(circle.Radius, second.Radius)
                : corners[other].Zip(corners[other].Skip(1), circle.GapTo).Min() <= Contact * circle.Radius;
            if (meets)
            {
                throw new InputException(
                    $"{Key(ring)} crosses or touches {Key(other)}; keep each hole inside the outline, and apart from the others.");
            }
        }
    }

    private void Check(Polygon polygon, LinearRing[] outlines)
    {
        foreach ((int index, LinearRing outline) in outlines.Index())
        {
            Coordinate? repeat = outline.Coordinates.Zip(outline.Coordinates.Skip(1))
                .FirstOrDefault(pair => pair.First.Equals2D(pair.Second)).First;
            if ((repeat ?? new IsValidOp(outline).ValidationError?.Coordinate) is { } place)
            {
                throw new InputException(
                    $"{Key(index)} {(repeat is null ? "crosses or touches itself" : "repeats a corner")} at "
                    + $"{Describe(place)}; list each corner once, in order around the outline.");
            }
        }

        // Outlines that only touch are a valid polygon, but the domain has no width there.
        if ((new IsValidOp(polygon).ValidationError?.Coordinate
            ?? new IsSimpleOp(polygon.Factory.CreateMultiLineString([.. outlines])).NonSimpleLocation) is { } fault)
        {
            throw new InputException(
                $"mesh.holes: at {Describe(fault)} a hole meets another outline, or lies outside the domain; "
                + "keep each hole inside the outline, and apart from the others.");
        }
    }

    private string Key(int ring) =>
        (ring == 0 ? "mesh" : Invariant($"mesh.holes[{ring - 1}]")) + (Circles[ring] is null ? ".outline" : ".circle");

    private static string Describe(Coordinate place) => Invariant($"({place.X:G6}, {place.Y:G6})");
}
