#:package PxFramework@1.2.0
#:package PxFramework.Plugins@1.2.0
#:property PublishAot=false

using Microsoft.Extensions.DependencyInjection;
using PxFramework;

using var solver = new Solver(new ServiceCollection().AddDefaultPlugins());
using Job job = solver.Open(Config.Load(args).With("adapt.tolerance=1e-3"), new SolveOptions { OutputFolder = "out" });
Solution solution = job.Solve();

Console.WriteLine($"{solution.Reason}; wrote {string.Join(", ", job.WriteSolution(solution))}");
