using Microsoft.Extensions.DependencyInjection;
using PxFramework;

using var solver = new Solver(new ServiceCollection().AddDefaultPlugins());
Mesh mesh = solver.CreateMesh("""{ "type": "rectangle", "x": [-2, 2], "y": [-1, 1], "cells": 100 }""");
var problem = new Problem { P = new((x, y) => x <= 0 ? 1.2 : 4), F = 1, G = new((x, y) => 0) };

Solution solution = solver.Solve(mesh, problem);

Console.WriteLine(solution.Converged ? $"max u = {solution.Max:F5}" : solution.Reason);
Console.WriteLine($"at (1, 0): u = {solution.ValueAt(1, 0)}, gradient {solution.GradientAt(1, 0)}");
