using CsCheck;
using static System.FormattableString;

namespace PxFramework.Plugins.Tests.Meshers;

public class PolygonTests
{
    [Fact]
    public void Holes_and_sides_keep_their_names_and_edges_are_near_the_size()
    {
        Mesh mesh = Setup.Mesh("""
            'type': 'polygon', 'size': 0.1, 'outline': [[0, 0], [0, 2], [3, 2], [3, 0], [1, 0], [0, -2e-16]], 'sides': ['in', 'wall', 'out', 'wall', 'slot'],
            'holes': [{ 'outline': [[1, 1], [2, 1], [2, 1.5], [1, 1.5]] }]
            """);

        Near.Everywhere([5.5, 2, 5, 1, 3], [mesh.Area, mesh.Length("in"), mesh.Length("wall"), mesh.Length("slot"), mesh.Length("hole1")], 1e-12);
        Assert.InRange(Enumerable.Range(0, mesh.TriangleCount).Max(t => mesh.Shape(t).LongestEdge), 0.1, 0.145);
    }

    [Fact]
    public void Angles_are_20_degrees_or_more_away_from_sharper_corners() =>
        Gen.Select(Gen.Int[4, 30], Gen.Int[0, 1_000_000], Seeded.Decades(-1.3, 0.5)).ForAll(100, sample =>
        {
            // A star around the origin, with a small hole in it, far out as in map coordinates.
            (int count, int seed, double size) = sample;
            var random = new Random(seed);
            (double X, double Y)[] corners = [.. Enumerable.Range(0, count)
                .Select(i => (Angle: Math.Tau * (i + 0.7 * random.NextDouble()) / count, Radius: 0.2 + random.NextDouble()))
                .Select(polar => (1e4 + polar.Radius * Math.Cos(polar.Angle), polar.Radius * Math.Sin(polar.Angle)))];
            double Corner(int i) => Math.Abs(Math.IEEERemainder(Direction(i, i + 1) - Direction(i, i + count - 1), 360));
            double Direction(int from, int to) =>
                double.RadiansToDegrees(Math.Atan2(corners[to % count].Y - corners[from].Y, corners[to % count].X - corners[from].X));
            double area = Enumerable.Range(0, count)
                .Sum(i => (corners[i].X - 1e4) * corners[(i + 1) % count].Y - (corners[(i + 1) % count].X - 1e4) * corners[i].Y) / 2;

            Mesh mesh = Setup.Mesh(Invariant(
                $"'type': 'polygon', 'size': {size}, 'outline': [{string.Join(',', corners.Select(c => Invariant($"[{c.X},{c.Y}]")))}], 'holes': [{{ 'outline': [[10000, 0], [10000.01, 0], [10000, 0.01]] }}]"));

            Near.Relative(area - 5e-5, mesh.Area, 1e-9);
            foreach (int t in Enumerable.Range(0, mesh.TriangleCount).Where(t => mesh.Shape(t).LeastAngle < 20))
            {
                (double x, double y) = mesh.Barycentre(t);
                int nearest = Enumerable.Range(0, count)
                    .Where(i => Corner(i) < 22).DefaultIfEmpty().MinBy(i => double.Hypot(x - corners[i].X, y - corners[i].Y));
                double distance = double.Hypot(x - corners[nearest].X, y - corners[nearest].Y);
                Assert.True(Corner(nearest) < 22
                    && distance < 3 * mesh.Shape(t).LongestEdge, $"{mesh.Shape(t)} is {distance} from a corner of {Corner(nearest)}°.");
            }
        });

    [Theory]
    [InlineData("'outline': [[0, 0], [2, 2], [2, 0], [0, 2]]", "mesh.outline crosses or touches itself at (1, 1)")]
    [InlineData("'outline': [[0, 0], [2, 0], [2, 0], [0, 2]]", "repeats a corner at (2, 0)")]
    [InlineData("'outline': [[0, 0], [1, 1], [2, 2]]", "mesh.outline")]
    [InlineData("'outline': [[0, 0], [1, 0], [1]]", "points [x, y]")]
    [InlineData("'outline': [[0, 0], [1, 0], [0, 1]], 'sides': ['a', 'b']", "each of the 3 sides")]
    [InlineData("'outline': [[0, 0], [1, 0], [0, 1]], 'size': 1e-9", "mesh.size")]
    [InlineData("'outline': [[0, 0], [1, 0], [0, 1]], 'holes': [{ 'outline': [[5, 5], [6, 5], [5, 6]] }]", "mesh.holes: at (5, 5)")]
    [InlineData("'outline': [[0, 0], [4, 0], [0, 4]], 'holes': [{ 'outline': [[1, 0], [2, 1], [1, 1]] }]", "mesh.holes: at (1, 0)")]
    public void An_invalid_polygon_is_refused_with_the_place(string options, string words) =>
        Setup.Refused(() => Setup.Mesh($"'type': 'polygon', {options}"), words);
}
