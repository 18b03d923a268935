using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace PxFramework.Plugins.Meshers.Polygons;

/// <summary>A circle as a curve: distances and gaps are to its rim, from inside or outside.</summary>
internal sealed record Circle(Coordinate Centre, double Radius)
{
    public Coordinate At(double turns)
    {
        (double sin, double cos) = double.SinCosPi(2 * turns);
        return new Coordinate(Centre.X + Radius * cos, Centre.Y + Radius * sin);
    }

    public (double X, double Y) Project(double x, double y)
    {
        double stretch = Radius / double.Hypot(x - Centre.X, y - Centre.Y);
        return (Centre.X + stretch * (x - Centre.X), Centre.Y + stretch * (y - Centre.Y));
    }

    public double DistanceTo(Coordinate point) => Math.Abs(Centre.Distance(point) - Radius);

    /// <summary>Negative if the circles cross.</summary>
    public double GapTo(Circle other)
    {
        double apart = Centre.Distance(other.Centre);
        return Math.Max(apart - Radius - other.Radius, Math.Abs(Radius - other.Radius) - apart);
    }

    /// <summary>Negative if the segment crosses the circle.</summary>
    public double GapTo(Coordinate from, Coordinate to) => Math.Max(
        DistanceComputer.PointToSegment(Centre, from, to) - Radius,
        Radius - Math.Max(Centre.Distance(from), Centre.Distance(to)));
}
