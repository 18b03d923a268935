using Microsoft.Extensions.DependencyInjection;
using PxFramework.Plugins.Writers.Latex;
using PxFramework.Plugins.Writers.Probes;
using PxFramework.Plugins.Writers.Report;
using PxFramework.Plugins.Writers.Vtu;

namespace PxFramework.Plugins.Writers;

/// <summary>The default writers of data files.</summary>
public sealed class WritersPlugin : IPlugin
{
    /// <inheritdoc/>
    public void Register(IServiceCollection services) => services
        .AddComponent<IOutputWriter, CsvWriter>("csv", "solution.csv, with x, y and u at each vertex, and history.csv.")
        .AddComponent<IOutputWriter, VtuWriter>("vtu", "solution.vtu, for ParaView.")
        .AddComponent<IOutputWriter, ReportWriter>("html", "report.html, one page that works offline.")
        .AddComponent<IOutputWriter, ImageWriter, ImageOptions>("image",
            "image.png, with u on a grid of pixels: 0 is black and 1 white.")
        .AddComponent<IOutputWriter, ProbeWriter, ProbeOptions>("probes",
            "probes.csv, with u, its gradient and the flux at points, along a line or along a boundary.")
        .AddComponent<IOutputWriter, LatexWriter>("latex",
            "solution.tex, and the table of each study, for LaTeX with booktabs.");
}
