using PxFramework.Configuration;
using PxFramework.Running;
using PxFramework.Threading;
using static PxFramework.Testing.Setup;

namespace PxFramework.Tests.Configuration;

public class AssignmentTests
{
    [Theory]
    [InlineData("'mesh': { 'cells': [4, 4] }", "{'mesh':{'cells':[4,8]}}", "mesh.cells.1=8")]
    [InlineData("'mesh': { 'outline': [[0, 0], [1, 0]] }", "{'mesh':{'outline':[[0,0],[1,2],[3,3]]}}", "mesh.outline.1.1=2",
        "mesh.outline.2=[3,3]")]
    [InlineData("", "{'mesh':{'cells':[5,3]}}", "mesh.cells=[2,3]", "mesh.cells.0=5")]
    [InlineData("'output': ['csv', 'probes']", "{'output':['csv',{'type':'probes','file':'a'}]}", "output.1.file=a")]
    [InlineData("'data': { 'k': 'k.csv' }", "{'data':{'k':{'path':'k.csv','outside':0}}}", "data.k.outside=0")]
    [InlineData("'problem': { 'boundaries': { '1': 'neumann' } }",
        "{'problem':{'boundaries':{'1':{'type':'neumann','flux':2}}}}", "problem.boundaries.1.flux=2")]
    public void An_assignment_reaches_into_lists_and_bare_names(string before, string after, params string[] assignments) =>
        Assert.Equal(
            after.Replace('\'', '"'), Layers.Merge(Parse(before), Assignments.ToLayer(assignments, "--set")).ToJson());

    [Fact]
    public void An_index_beyond_the_list_is_refused() =>
        Refused(() => Layers.Merge(Parse("'mesh': { 'cells': [4, 4] }"), Assignments.ToLayer(["mesh.cells.3=8"], "--set")),
            "mesh.cells has 2 items");

    [Theory]
    [InlineData("parameters.r=2", 1)]
    [InlineData("parameters.R=2", 0)]
    public void A_parameter_that_replaces_one_in_another_letter_case_gets_a_warning(string assignment, int warnings)
    {
        Section settings = Parse($"{Square(2)}, 'problem': {{ 'p': 2, 'f': 'R' }}, 'parameters': {{ 'R': 1 }}");
        using var plan =
            new PreparedSolve(
                new Composition.Catalog(Services()), Layers.Merge(settings, Assignments.ToLayer([assignment], "--set")));
        using var run = new RunResources(1);

        Assert.Equal(warnings, plan.Solve(run).Solution.Warnings.Count(warning => warning.Contains("replaces parameters.R")));
    }
}
