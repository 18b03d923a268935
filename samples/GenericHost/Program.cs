using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using PxFramework;

HostApplicationBuilder builder = Host.CreateApplicationBuilder(args);
builder.Services.AddDefaultPlugins().AddSolver(builder.Configuration.GetSection("Px"));
using IHost host = builder.Build();

using Job job = host.Services.GetRequiredService<Solver>().Open();
Console.WriteLine(job.Sweep("parameters.G=1:4:4"));
