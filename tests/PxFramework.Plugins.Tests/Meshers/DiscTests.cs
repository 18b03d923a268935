using static System.FormattableString;

namespace PxFramework.Plugins.Tests.Meshers;

public class DiscTests
{
    [Fact]
    public void Refinement_puts_new_boundary_vertices_on_the_circle_and_keeps_good_angles()
    {
        Mesh mesh = Setup.Mesh("'type': 'disc', 'center': [3, -1], 'radius': 2, 'size': 0.5, 'refine': 2");

        Assert.All(mesh.OutlineEdges.ToArray(), v => Assert.Equal(2, double.Hypot(mesh.X[v] - 3, mesh.Y[v] + 1), 1e-14));
        Near.Relative(96 * 4 * Math.Sin(Math.PI / 96), mesh.Length("circle"), 1e-13);
        Assert.All(Enumerable.Range(0, mesh.TriangleCount), t => Assert.InRange(mesh.Shape(t).LeastAngle, 30, 60.1));
    }

    [Theory]
    [InlineData(1.5)]
    [InlineData(2)]
    [InlineData(3)]
    public void Torsion_converges_to_its_exact_solution_at_the_expected_orders(double p)
    {
        ErrorNorms[] errors = [.. new[] { 2, 3 }.Select(refine => Setup.Converged(Invariant(
            $"'parameters': {{ 'p': {p} }}, 'mesh': {{ 'type': 'disc', 'size': 0.2, 'refine': {refine} }}, 'problem': {{ 'p': 'p', 'f': 1, 'exact': '(p - 1) / p * 2^(1 / (1 - p)) * (1 - hypot(x, y)^(p / (p - 1)))' }}")).Errors)];

        Assert.Equal(2, Math.Log2(errors[0].L2 / errors[1].L2), 0.1);
        Assert.Equal(1, Math.Log2(errors[0].H1 / errors[1].H1), 0.1);
    }
}
