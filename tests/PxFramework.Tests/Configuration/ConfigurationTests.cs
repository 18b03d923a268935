using PxFramework.Configuration;
using PxFramework.Running;
using static PxFramework.Testing.Setup;

namespace PxFramework.Tests.Configuration;

public class ConfigurationTests
{
    private const string Valid = "'mesh': 'rectangle', 'problem': { 'p': 3 }";

    [Theory]
    [InlineData("'mesh': { 'x': [1, 2, 3], 'cells': 4 }", "'MESH': { 'x': [5] }", "{'mesh':{'x':[5],'cells':4}}")]
    [InlineData("'linearSolver': { 'type': 'cg', 'tolerance': 1 }", "'linearSolver': 'cholesky'", "{'linearSolver':{'type':'cholesky'}}")]
    [InlineData("'linearSolver': { 'type': 'cg', 'tolerance': 1 }",
        "'linearSolver': { 'type': 'CG' }", "{'linearSolver':{'type':'CG','tolerance':1}}")]
    [InlineData("'stopping': { 'tolerance': 1 }", "'stopping': 'relative-error'", "{'stopping':{'tolerance':1,'type':'relative-error'}}")]
    [InlineData("'accelerator': { 'depth': 1 }", "'accelerator': 'none'", "{'accelerator':{'type':'none'}}")]
    public void A_later_layer_merges_objects_and_replaces_arrays_and_components(string earlier, string later, string expected) =>
        Assert.Equal(expected, Layers.Merge(Parse(earlier), Parse(later)).ToJson().Replace('"', '\''));

    [Theory]
    [InlineData("{'linearSolver':{'preconditioner':'jacobi','type':'cg'}}", "linearSolver.preconditioner=jacobi", "linearSolver=cg")]
    [InlineData("{'linearSolver':{'type':'cg','preconditioner':'jacobi'}}", "linearSolver=cg", "linearSolver.preconditioner=jacobi")]
    [InlineData("{'mesh':{'cells':[2,3]},'problem':{'p':'x >= 0 ? 2 : 3','f':1.5}}",
        "mesh.cells=[2, 3]", "problem.p=x >= 0 ? 2 : 3", "problem.f=1.5")]
    public void Assignments_make_one_layer(string expected, params string[] assignments) =>
        Assert.Equal(expected, Assignments.ToLayer(assignments, "--set").ToJson().Replace('"', '\''));

    [Theory]
    [InlineData("'stoping': {}", "stoping", "Did you mean 'stopping'")]
    [InlineData("'stopping': { 'tolerence': 1 }", "stopping.tolerence", "Did you mean 'tolerance'")]
    [InlineData("'stopping': { 'tolerance': null }", "stopping.tolerance is null")]
    [InlineData("'stopping': { 'tolerance': 0 }", "greater than 0")]
    [InlineData("'linearSolver': 'cholesy'", "Did you mean 'cholesky'")]
    [InlineData("'linearSolver': { 'type': 'cg', 'preconditioner': 'jakobi' }", "linearSolver.preconditioner", "'jacobi'")]
    [InlineData("'accelerator': { 'depth': 2.5 }", "accelerator.depth is 2.5", "whole number")]
    [InlineData("'maxIterations': 'x'", "maxIterations", "constant")]
    [InlineData("'parameters': { 'e': 1 }", "parameters.e")]
    [InlineData("'formatVersion': 99", "update PxFramework")]
    [InlineData("'Mesh': 1", "given twice")]
    public void A_mistake_names_its_key_and_its_remedy(string extra, params string[] words) => Refused(() => Plan($"{Valid}, {extra}"), words);

    [Fact]
    public void All_mistakes_are_reported_at_once_with_their_lines()
    {
        using var scratch = new Scratch();
        string file = scratch.Write("a.json",
            "{\n \"mesh\": { \"type\": \"rectangle\", \"x\": [1, 0] },\n \"problem\": { \"p\": 0.5,\n \"f\": "
            + "\"2x\" },\n \"penalty\": \"locl\" }");

        Refused(() => new PreparedSolve(new(Services()), SettingReader.ReadFile(file)),
            "line 2: mesh.x", "line 3: problem.p is 0.5", "line 4: problem.f", "line 5: penalty.type");
    }

    [Fact]
    public void Data_that_is_out_of_range_somewhere_is_refused_with_the_point() => Refused(
        () => Solve("'mesh': { 'type': 'rectangle', 'cells': 1 }, 'problem': { 'p': '0.5 + y', 'g': '1 / x', 'f': 'sqrt(x - 2)' }"),
        "problem.p is 0.833333 at (0.666667, 0.333333); it must be 1 or greater.",
        "problem.g is Infinity at (0, 0)",
        "problem.f is NaN");

    [Fact]
    public void An_absurd_exponent_is_refused() => Refused(() => Plan("'mesh': 'rectangle', 'problem': { 'p': 1e308 }"), "at most 1000000");

    [Fact]
    public void Parameters_serve_in_formulas_and_in_options()
    {
        Solution solution = Converged(
            "'parameters': { 'L': 3, 'n': '2 * L' }, 'mesh': { 'type': 'rectangle', 'x': ['-L', 'L'], 'cells': ['n', 1] }, 'problem': { 'p': 'L', 'g': 'L * x' }");

        Assert.Equal((12, 9.0), (solution.Mesh.TriangleCount, solution.Max));
    }

    [Fact]
    public void The_resolved_configuration_has_the_defaults_and_resolves_to_itself()
    {
        using PreparedSolve plan = Plan($"{Valid}, 'linearSolver': 'CG'");
        using var again =
            new PreparedSolve(
                new(Services()), SettingReader.ReadSection(plan.Resolved.ToJson(indented: true), Origin.Default));

        Assert.Contains("""{"type":"cg","preconditioner":"incomplete-cholesky",""", plan.Resolved.ToJson());
        Assert.Equal(plan.Resolved.ToJson(), again.Resolved.ToJson());
    }
}
