using System.Diagnostics;
using Microsoft.Extensions.DependencyInjection;

namespace PxFramework.Benchmarks;

/// <summary>What a later solve on a mesh saves by sharing the first one's geometry, pattern and ordering.</summary>
internal static class Repeats
{
    public static void AgainstFirstSolve()
    {
        Table.Start("Example 4 on one mesh again, warm, on one thread", "Cells", "p", "First solve", "Later solve",
            "Saved");
        using var solver = new Solver(new ServiceCollection().AddShippedPlugins());
        foreach ((int cells, double p) in new[] { (100, 2.0), (100, 4), (400, 2), (400, 4) })
        {
            double Time(Mesh mesh)
            {
                var clock = Stopwatch.StartNew();
                solver.Solve(mesh, new Problem { P = p, F = 1 }, new SolveOptions { Threads = 1 });
                return clock.Elapsed.TotalSeconds;
            }

            (double First, double Later)[] times = [.. Enumerable.Range(0, 10)
                .Select(_ => solver.CreateMesh($$"""{ "type": "rectangle", "cells": {{cells}} }"""))
                .Select(mesh => (Time(mesh), Time(mesh)))];
            (double first, double later) = (times.Min(pair => pair.First), times.Min(pair => pair.Later));
            Table.Row($"{cells}²", $"{p}", $"{1e3 * first:0.0} ms", $"{1e3 * later:0.0} ms",
                $"{100 * (1 - later / first):0}%");
        }
    }
}
