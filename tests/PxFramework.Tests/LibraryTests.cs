using Microsoft.Extensions.DependencyInjection;

namespace PxFramework.Tests;

public sealed class LibraryTests : IDisposable
{
    private readonly Solver solver = new(new ServiceCollection().AddDefaultPlugins()
        .AddSingleton(new Budget(4))
        .AddComponent<IStoppingCriterion, BudgetCriterion>("budget", "Gives up after a number of iterations."));

    private Mesh LShape => solver.CreateMesh("""{ "type": "l-shape", "cells": 14 }""");

    [Fact]
    public void Values_and_gradients_are_found_at_any_point_of_the_domain_and_nowhere_else()
    {
        Solution plane = solver.Solve(LShape, new Problem { P = 3, G = new((x, y) => 2 * x - y) });

        for (double x = -0.25; x <= 2.25; x += 0.125)
        {
            for (double y = -0.25; y <= 2.25; y += 0.125)
            {
                bool inside = x is >= 0 and <= 2 && y is >= 0 and <= 2 && (x <= 1 || y <= 1);
                Assert.Equal(inside ? 2 * x - y : double.NaN, plane.ValueAt(x, y), 6);
                Assert.Equal(inside ? -1 : double.NaN, plane.GradientAt(x, y).Y, 6);
            }
        }
    }

    [Fact]
    public void A_component_from_the_container_gets_its_services()
    {
        Solution solution = solver.Solve(LShape, new Problem { P = 3, F = 1 }, new SolveOptions { Settings = """{ "stopping": "budget" }""" });

        Assert.Equal((false, 4, "out of budget"), (solution.Converged, solution.Iterations, solution.Reason));
    }

    [Fact]
    public void Cancelling_returns_the_latest_iterate_as_not_converged()
    {
        using var source = new CancellationTokenSource();
        double[] last = null;
        void Watch(IterationState state)
        {
            last = state.Values.ToArray();
            if (state.Iteration == 3)
            {
                source.Cancel();
            }
        }

        Solution solution = solver.Solve(LShape, new Problem { P = 3, F = 1 }, new SolveOptions { Observer = Watch }, source.Token);

        Assert.Equal((false, 3), (solution.Converged, solution.Iterations));
        Assert.Equal(last, solution.Values.ToArray());
        Assert.Throws<OperationCanceledException>(() => solver.Solve(LShape, new Problem { P = 3 }, cancellation: source.Token));
    }

    [Fact]
    public void Solves_at_once_give_the_same_results_as_one_by_one()
    {
        Mesh mesh = LShape;
        double[] Solve(int i) => solver.Solve(mesh, new Problem { P = 1.2 + i, F = 1 }).Values.ToArray();

        Assert.Equal(
            Enumerable.Range(0, 12).Select(Solve), Enumerable.Range(0, 12).AsParallel().AsOrdered().WithDegreeOfParallelism(6).Select(Solve));
    }

    [Fact]
    public void Plugin_DLLs_load_into_a_container()
    {
        string dll = typeof(Plugins.Meshers.MeshersPlugin).Assembly.Location;
        using var meshersOnly = new Solver(new ServiceCollection().AddPlugins(dll));

        Assert.Equal(18, meshersOnly.CreateMesh("""{ "type": "rectangle", "cells": 3 }""").TriangleCount);
        Setup.Refused(() => meshersOnly.Solve(LShape, new Problem { P = 3 }), "AddDefaultPlugins");
    }

    [Fact]
    public void The_root_equation_has_the_residual_slope_and_bounds_of_its_formula()
    {
        // 2 t² + 3 t = 8.
        var equation = new RootEquation(3, Math.Log(2), 3, 8);

        Near.Everywhere([-3.0 / 8, 7.0 / 8, 4.0 / 3, 2], [equation.Residual(1), equation.Slope(1), equation.LowerBound, equation.UpperBound], 1e-14);
    }

    [Fact]
    public void Mistakes_in_settings_are_input_errors() =>
        Setup.Refused(() => solver.Solve(LShape, new Problem { P = 3 }, new SolveOptions { Settings = """{ "rootFinder": "newtn" }""" }), "Did you mean 'newton'");

    public void Dispose() => solver.Dispose();

    private sealed record Budget(int Iterations);

    private sealed class BudgetCriterion(Budget budget) : IStoppingCriterion
    {
        public StopDecision Check(IterationState state) =>
            state.Iteration < budget.Iterations ? StopDecision.Continue : StopDecision.GiveUp("out of budget");
    }
}
