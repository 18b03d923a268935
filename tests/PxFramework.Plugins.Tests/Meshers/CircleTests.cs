using CsCheck;
using static System.FormattableString;

namespace PxFramework.Plugins.Tests.Meshers;

public class CircleTests
{
    private const string Annulus = "'type': 'polygon', 'circle': { 'radius': 2 }, 'holes': [{ 'circle': {}, 'sides': 'core' }]";

    [Fact]
    public void The_potential_in_an_annulus_converges_to_the_logarithm_at_second_order()
    {
        ErrorNorms[] errors = [.. new[] { 1, 2 }.Select(refine => Setup.Converged(Invariant(
            $"'mesh': {{ {Annulus}, 'size': 0.2, 'refine': {refine} }}, 'problem': {{ 'p': 2, 'exact': 'log(hypot(x, y) / 2) / log(0.5)', 'g': 'if(hypot(x, y) < 1.5, 1, 0)' }}")).Errors)];

        Assert.Equal(2, Math.Log2(errors[0].L2 / errors[1].L2), 0.1);
    }

    [Fact]
    public void Refinement_follows_a_small_circle_that_shares_its_name_with_straight_sides()
    {
        Mesh mesh = Setup.Mesh("""
            'type': 'polygon', 'size': 1, 'refine': 2, 'outline': [[-1, -1], [1, -1], [1, 1], [-1, 1]], 'sides': 'wall',
            'holes': [{ 'circle': { 'radius': 0.001 }, 'sides': 'wall' }]
            """);

        Assert.Equal(8 + Math.Tau * 0.001, mesh.Length("wall"), 1e-6);
        Assert.All(Assert.Single(mesh.Curves).Edges.ToArray(), v => Assert.Equal(0.001, double.Hypot(mesh.X[v], mesh.Y[v]), 1e-17));
    }

    [Fact]
    public void Circles_of_any_size_and_gap_keep_their_vertices_the_size_and_the_angles() =>
        Gen.Select(Gen.Int[0, 1_000_000], Seeded.Decades(-1.2, 0.5)).ForAll(40, sample =>
        {
            // Each hole takes a share of the room that is left: almost none of it, or almost all.
            (int seed, double size) = sample;
            var random = new Random(seed);
            List<(double X, double Y, double R)> circles = [(0, 0, 1)];
            while (circles.Count < 8)
            {
                (double x, double y) = (2 * random.NextDouble() - 1, 2 * random.NextDouble() - 1);
                double room = circles.Select((c, i) => (i == 0 ? -1 : 1) * (double.Hypot(x - c.X, y - c.Y) - c.R)).Min();
                double share = Math.Pow(10, -3 * random.NextDouble() - 0.1);
                circles.AddRange(room > 0.01 ? [(x, y, room * (random.Next(2) == 0 ? share : 1 - share))] : []);
            }

            IEnumerable<string> holes = circles.Skip(1).Select(
                c => Invariant($"{{ 'circle': {{ 'center': [{c.X}, {c.Y}], 'radius': {c.R} }} }}"));
            Mesh mesh = Setup.Mesh(
                Invariant($"'type': 'polygon', 'size': {size}, 'circle': {{}}, 'holes': [{string.Join(',', holes)}]"));

            Assert.Equal(mesh.OutlineEdges.Length, mesh.Curves.Sum(curve => curve.Edges.Length));
            Assert.All(circles.Zip(mesh.Boundaries), pair => Assert.All(
                pair.Second.Edges.ToArray(),
                v => Assert.Equal(pair.First.R, double.Hypot(mesh.X[v] - pair.First.X, mesh.Y[v] - pair.First.Y), 1e-14)));
            Assert.Equal(Math.PI * (2 - circles.Sum(c => c.R * c.R)), mesh.Area, 0.0065 * Math.PI);
            Assert.DoesNotContain(
                Enumerable.Range(0, mesh.TriangleCount).Select(t => mesh.Shape(t)),
                shape => shape.LeastAngle < 20 || shape.LongestEdge > 1.45 * size);
        });

    [Theory]
    [InlineData("'size': 1", "mesh.outline is missing")]
    [InlineData("'circle': {}, 'outline': [[0, 0], [1, 0], [0, 1]]", "both an outline and a circle")]
    [InlineData("'circle': {}, 'sides': ['a', 'b']", "one name")]
    [InlineData("'circle': { 'radius': 0 }", "mesh.circle.radius")]
    [InlineData("'circle': { 'center': [1e20, 0] }", "mesh.circle.radius")]
    [InlineData("'circle': {}, 'size': 1e-9", "mesh.size")]
    [InlineData("'circle': {}, 'holes': [{ 'circle': {} }]", "mesh.circle crosses or touches mesh.holes[0].circle")]
    [InlineData("'circle': {}, 'holes': [{ 'circle': { 'center': [0.3, 0.4], 'radius': 0.5 } }]", "crosses or touches")]
    [InlineData("'circle': {}, 'holes': [{ 'outline': [[0, 0], [0.6, 0.8], [0, 0.5]] }]", "touches mesh.holes[0].outline")]
    [InlineData("'outline': [[-3, -1], [3, -1], [0, 5]], 'holes': [{ 'circle': {} }]", "touches mesh.outline")]
    [InlineData("'circle': {}, 'holes': [{ 'circle': { 'radius': 2 } }]", "outside the domain")]
    public void An_invalid_circle_is_refused_with_the_place(string options, string words) =>
        Setup.Refused(() => Setup.Mesh($"'type': 'polygon', {options}"), words);
}
