using static PxFramework.Testing.Setup;

namespace PxFramework.Plugins.Tests.Iteration;

public class CriterionTests
{
    private const string Residual = "{ 'type': 'residual', 'tolerance': 1e-5 }",
        Change = "{ 'tolerance': 1e-7 }", Gap = "{ 'type': 'duality-gap', 'tolerance': 1e-14 }";

    private static readonly string Plain = $"{Square(6)}, 'problem': {{ 'p': 2.5, 'f': 3 }}, 'penalty': 'fixed', 'accelerator': 'none'";

    [Theory]
    [InlineData("relative-error")]
    [InlineData("absolute-change")]
    [InlineData("energy-change")]
    [InlineData("residual")]
    [InlineData("duality-gap")]
    public void A_criterion_stops_in_the_first_iteration_where_its_measure_is_below_the_tolerance(string type)
    {
        (double[] before, double energy, var measures) = (null, double.NaN, new List<double>());
        Solve($"{Plain}, 'stopping': {{ 'type': '{type}', 'tolerance': 1e-7 }}", observer: state =>
        {
            double[] u = state.Values.ToArray(), step = before is null ? [double.PositiveInfinity] : [.. u.Zip(before, (a, b) => Math.Abs(a - b))];
            measures.Add(type switch
            {
                "relative-error" => Math.Sqrt(step.Sum(d => d * d) / (before ?? u).Sum(v => v * v)),
                "absolute-change" => step.Max(),
                "energy-change" => Math.Abs(1 - energy / state.Energy),
                "residual" => Math.Max(state.PrimalResidual, state.DualResidual),
                _ => state.DualityGap,
            });
            (before, energy) = (u, state.Energy);
        });

        Assert.Equal(measures.Count - 1, measures.FindIndex(measure => measure < 1e-7));
    }

    [Theory]
    [InlineData("'p': 1.05, 'f': 4")]
    [InlineData("'p': 1.15, 'f': 4")]
    [InlineData("'p': 1, 'c': 20, 'f': '20 * (1 + sin(9 * x) * y)'")]
    public void The_residual_is_met_where_the_penalty_is_very_stiff_or_very_soft(string terms)
    {
        string problem = $"{Square(40)}, 'problem': {{ {terms} }}";

        Solution solution = Solve($"{problem}, 'stopping': 'residual', 'maxIterations': 100");

        Assert.True(solution.Converged, solution.Reason);
        Near.Everywhere(Solve(problem).Values.ToArray(), solution.Values.ToArray(), 1e-6 * solution.Values.ToArray().Max());
    }

    [Fact]
    public void Combinations_nest()
    {
        int Iterations(string stopping) => Solve($"{Plain}, 'stopping': {stopping}").Iterations;
        int[] alone = [Iterations(Residual), Iterations(Change), Iterations(Gap)];

        Assert.Equal(3, alone.Distinct().Count());
        Assert.Equal(alone.Min(), Iterations($"{{ 'type': 'any', 'criteria': [{Residual}, {Change}, {Gap}] }}"));
        Assert.Equal(Math.Max(alone[0], Math.Min(alone[1], alone[2])),
            Iterations($"{{ 'type': 'all', 'criteria': [{Residual}, {{ 'type': 'any', 'criteria': [{Change}, {Gap}] }}] }}"));
    }

    [Theory]
    [InlineData("{ 'type': 'all' }", "stopping.criteria is missing")]
    [InlineData("{ 'type': 'any', 'criteria': [] }", "1 or more")]
    [InlineData("{ 'type': 'any', 'criteria': [{ 'type': 'all', 'criteria': ['residual', 'gap'] }] }", "stopping.criteria[0].criteria[1].type")]
    public void A_mistake_in_a_combination_gives_its_path(string stopping, string words) =>
        Refused(() => Plan($"{Plain}, 'stopping': {stopping}"), words);
}
