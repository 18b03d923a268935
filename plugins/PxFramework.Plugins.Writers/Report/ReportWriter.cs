using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using static System.FormattableString;
using static System.Net.WebUtility;

namespace PxFramework.Plugins.Writers.Report;

/// <summary>Fills the page's slots. Users' text is encoded, and the slots are filled in one pass, so that it cannot pose as one.</summary>
internal sealed partial class ReportWriter : IOutputWriter
{
    private static readonly string[] Scripts =
        ["paint.js", "scales.js", "surface.js", "rigid.js", "edges.js", "maps.js", "adaptation.js", "history.js",
            "main.js"];

    public IEnumerable<string> FileNames => ["report.html"];

    public void Write(OutputContext context)
    {
        Solution solution = context.Solution;
        string page = Slot().Replace(Resource("report.html"), slot => slot.Groups[1].Value switch
        {
            "name" => HtmlEncode(context.Name),
            "status" => solution.Converged ? "converged" : "failed",
            "verdict" => solution.Converged ? "Converged"
                : solution.Adaptation.Count > 0 ? "NOT CONVERGED. This is the last iterate on the last mesh"
                : "NOT CONVERGED. This is the last iterate, not a solution",
            "reason" => HtmlEncode(solution.Reason),
            "warnings" => string.Concat(solution.Warnings.Select(warning => $"<p class=\"warning\">{HtmlEncode(warning)}</p>")),
            "figures" => string.Concat(
                Figures(solution).Select(figure => $"<div><dt>{HtmlEncode(figure.Label)}</dt><dd>{HtmlEncode(Invariant(figure.Value))}</dd></div>")),
            "bounds" => BoundsSection.Of(solution),
            "vertices" => Invariant($"{solution.Mesh.VertexCount:N0}"),
            "configuration" => HtmlEncode(context.Configuration),
            "style" => Resource("report.css"),
            "script" => string.Concat(Scripts.Select(Resource)),
            _ => Data(solution),
        });
        context.WriteFile("report.html", stream => stream.Write(Encoding.UTF8.GetBytes(page)));
    }

    [GeneratedRegex(@"\{\{(\w+)\}\}")]
    private static partial Regex Slot();

    private static IEnumerable<(string Label, FormattableString Value)> Figures(Solution solution)
    {
        // A small variation of a large value needs more digits.
        string format = Invariant($"g{Math.Max(7, BoundRounding.DigitsFor(solution.Min, solution.Max))}");
        yield return ("least u", $"{solution.Min.ToString(format, CultureInfo.InvariantCulture)}");
        yield return ("greatest u", $"{solution.Max.ToString(format, CultureInfo.InvariantCulture)}");
        yield return ("∫ u", $"{solution.Integral:g7}");
        if (solution.RigidArea is { } rigid)
        {
            yield return ("rigid area", $"{rigid:g5} ({100 * rigid / solution.Mesh.Area:0.#}%)");
        }

        yield return ("energy", $"{solution.Energy:g9}");
        yield return ("duality gap", $"{solution.DualityGap:0.0e+0}");
        yield return ("iterations (factorisations)", $"{solution.Iterations} ({solution.Factorizations})");
        yield return ("triangles", $"{solution.Mesh.TriangleCount:N0}");
        yield return ("seconds", $"{solution.Seconds.Values.Sum():0.00}");
        if (solution.Errors is { } errors)
        {
            yield return ("error at vertices", $"{errors.Max:0.00e+0}");
            yield return ("error in L²", $"{errors.L2:0.00e+0}");
            yield return ("error in H¹", $"{errors.H1:0.00e+0}");
            if (solution.Exponents.ContainsAnyExcept(double.NaN))
            {
                yield return ("error in L^p(x)", $"{errors.Lp:0.00e+0}");
            }
        }

        foreach ((string boundary, double flux) in solution.BoundaryFluxes.Take(12))
        {
            yield return ($"flux: {boundary}", $"{flux:g5}");
        }
    }

    private static string Data(Solution solution)
    {
        using var buffer = new MemoryStream();
        using (var json = new Utf8JsonWriter(buffer))
        {
            ReportData.Write(solution, json);
        }

        return Encoding.UTF8.GetString(buffer.ToArray());
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(ReportWriter).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
