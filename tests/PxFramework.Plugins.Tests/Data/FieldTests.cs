using PxFramework.Plugins.Data.Fields;

namespace PxFramework.Plugins.Tests.Data;

public class FieldTests
{
    public static TheoryData<string> Clouds => ["random", "grid", "turned grid", "circle", "lines", "cluster", "far away"];

    /// <summary>
    /// Lifted to a paraboloid, the Delaunay triangles are the lower convex hull, so no lifted point is below one's
    /// plane.
    /// </summary>
    [Theory]
    [MemberData(nameof(Clouds))]
    public void No_point_is_inside_a_triangle_s_circle(string cloud)
    {
        (double[] x, double[] y) = Points(cloud);

        Triangles triangles = Triangulate(x, y);

        Assert.Equal(x.Length, triangles.Corners.Distinct().Count());
        Assert.Equal(2 * x.Length - 2 - triangles.Twins.Count(twin => twin < 0), triangles.Count);
        foreach (int[] corners in triangles.Corners.Chunk(3))
        {
            (double X, double Y, double Z) Lifted(int point)
            {
                double dx = x[point] - x[corners[0]], dy = y[point] - y[corners[0]];
                return (dx, dy, dx * dx + dy * dy);
            }

            (double X, double Y, double Z) b = Lifted(corners[1]), c = Lifted(corners[2]);
            Assert.True(b.X * c.Y - b.Y * c.X > 0);
            Assert.DoesNotContain(Enumerable.Range(0, x.Length).Select(Lifted), d =>
                d.X * (b.Y * c.Z - b.Z * c.Y) + d.Y * (b.Z * c.X - b.X * c.Z) + d.Z * (b.X * c.Y - b.Y * c.X) < -1e-12);
        }
    }

    [Theory]
    [MemberData(nameof(Clouds))]
    public void A_plane_is_reproduced_between_any_two_points(string cloud)
    {
        (double[] x, double[] y) = Points(cloud);
        double Plane(double px, double py) => 1 + 2 * (px - x[0]) - 3 * (py - y[0]);
        var field = new TriangleField(x, y, [.. x.Zip(y, Plane)], Triangulate(x, y), cloud);
        var random = new Random(2);

        for (int i = 0; i < 5000; i++)
        {
            int a = random.Next(x.Length), b = random.Next(x.Length);
            double share = random.Next(5) / 4.0;
            (double px, double py) = (double.Lerp(x[a], x[b], share), double.Lerp(y[a], y[b], share));
            Assert.Equal(Plane(px, py), field.At(px, py), 1e-8);
        }
    }

    [Fact]
    public void A_straight_side_takes_its_values_from_the_points_on_it()
    {
        (double[] x, double[] y) = Points("turned grid");
        var field = new TriangleField(x, y, [.. x.Select((_, i) => (double)(i % 2))], Triangulate(x, y), "");

        Assert.All(Enumerable.Range(0, 19), i => Assert.Equal(0.5, field.At((x[i] + x[i + 1]) / 2, (y[i] + y[i + 1]) / 2), 1e-12));
    }

    [Fact]
    public void Outside_the_hull_the_nearest_value_is_on_its_edge()
    {
        double[] x = [0, 2, 0], y = [0, 0, 2];
        var field = new TriangleField(x, y, [0, 4, 8], Triangulate(x, y), "");

        Assert.Equal(double.NaN, field.At(1.5, 1.5));
        Assert.Equal([6, 4, 1], [field.Nearest(1.5, 1.5), field.Nearest(9, -1), field.Nearest(0.5, -3)]);
    }

    private static Triangles Triangulate(double[] x, double[] y) =>
        Delaunay.Triangulate(x, y, (_, _) => Assert.Fail("The points are distinct."), CancellationToken.None);

    private static (double[] X, double[] Y) Points(string cloud)
    {
        var random = new Random(1);
        (double X, double Y)[] points = [.. Enumerable.Range(0, 400).Select(i => cloud switch
        {
            "grid" => (i % 20 * 0.1, i / 20 * 0.1),
            "turned grid" => (i % 20 * 0.08 - i / 20 * 0.06, i % 20 * 0.06 + i / 20 * 0.08),
            "circle" => double.SinCosPi(i / 200.0),
            "lines" => (random.NextDouble(), i % 3),
            "cluster" => (Math.Pow(random.NextDouble() - 0.5, 3), Math.Pow(random.NextDouble() - 0.5, 3)),
            "far away" => (5e5 + random.NextDouble(), 4e6 + random.NextDouble()),
            _ => (random.NextDouble(), random.NextDouble()),
        })];
        return ([.. points.Select(point => point.X)], [.. points.Select(point => point.Y)]);
    }
}
