using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using PxFramework;

HostApplicationBuilder builder = Host.CreateApplicationBuilder(args);
builder.Services.AddDefaultPlugins().AddSolver(builder.Configuration.GetSection("Px"));
using IHost host = builder.Build();

using Job job = host.Services.GetRequiredService<Solver>().Open();
Study study = job.Sweep("parameters.G=1:4:4");
Console.WriteLine(study);
foreach ((string run, Exception error) in study.Failures)
{
    Console.Error.WriteLine($"{run}: {error.Message}");
}

return study.Converged && study.Failures.Count == 0 ? 0 : 1;
