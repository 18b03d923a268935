using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace PxFramework.Cli.Tests;

/// <summary>The report in a real browser.</summary>
public sealed class ReportTests : IDisposable
{
    private const string Electrodes = "configs/electrodes.json";

    private const string ColouredShares = """
        () => [...document.querySelectorAll('canvas')].map(canvas => {
          const pixels = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
          let coloured = 0;
          for (let i = 0; i < pixels.length; i += 4) coloured += pixels[i + 3] > 0 && Math.abs(pixels[i] - pixels[i + 1]) > 20;
          return coloured / (pixels.length / 4);
        })
        """;

    private readonly Scratch scratch = new();

    [SkippableFact]
    public Task It_draws_turns_logs_no_error_and_asks_the_network_for_nothing() =>
        Open(0, ["configs/example1.json", "--set", "mesh.cells=200"], async page =>
    {
        double[] shares = await page.EvaluateAsync<double[]>(ColouredShares);
        Assert.Equal(
            ["computed u", "exact u", "u", "exponent p", "|∇u|", "|u − exact|"], (await page.Locator("figcaption").AllTextContentsAsync()).Take(6));
        Assert.All(shares[..6], share => Assert.InRange(share, 0.08, 0.9));
        Assert.InRange(shares[6], 0.002, 0.1);

        ILocator surface = page.Locator("#surfaces canvas").First;
        string before = await surface.EvaluateAsync<string>("canvas => canvas.toDataURL()");
        await surface.DragToAsync(surface, new() { SourcePosition = new() { X = 200, Y = 200 }, TargetPosition = new() { X = 300, Y = 220 } });
        await page.EvaluateAsync("() => new Promise(requestAnimationFrame)");
        Assert.NotEqual(before, await surface.EvaluateAsync<string>("canvas => canvas.toDataURL()"));
        Assert.InRange(new FileInfo(scratch["report.html"]).Length, 1, 1_500_000);
    });

    [SkippableFact]
    public Task A_failed_run_says_so_first_and_users_text_stays_text()
    {
        const string Name = "</script><img src=x onerror=alert(1)>{{data}}";
        string config = scratch.Write("a&b.json", $$"""
            { "mesh": { "type": "polygon", "outline": [[0, 0], [1, 0], [0, 1]], "sides": "{{Name}}", "size": 0.2 }, "problem": { "p": "x<y ? 2 : 3", "f": 1 }, "maxIterations": 1 }
            """);
        return Open(1, [config], async page =>
        {
            Assert.Equal("a&b", await page.Locator("h1").TextContentAsync());
            Assert.StartsWith("NOT CONVERGED", await page.Locator("h1 + p").TextContentAsync());
            Assert.Contains(Name, await page.Locator("pre").TextContentAsync());
            Assert.Contains(Name, await page.Locator("dl").TextContentAsync());
            Assert.Equal(0, await page.Locator("img").CountAsync());
        });
    }

    [SkippableFact]
    public Task The_map_of_u_outlines_the_plug_and_its_area_is_given() =>
        Open(0, [scratch.Write("a.json", LawOutputTests.Plates)], async page =>
    {
        int[] outlined = await page.Locator("#maps canvas").First.EvaluateAsync<int[]>("""
            canvas => {
              const column = canvas.getContext('2d').getImageData(500, 0, 1, canvas.height).data;
              return [...Array(canvas.height).keys()].filter(y => column[4 * y] > 200 && column[4 * y + 1] < 60);
            }
            """);
        Assert.Equal(760 / 2, outlined[^1] - outlined[0], 4.0);
        Assert.Contains("rigid area2 (50%)", await page.Locator("dl").TextContentAsync());
    });

    [SkippableFact]
    public Task A_law_without_p_has_no_map_of_it() =>
        Open(0, [scratch.Write("a.json", LawOutputTests.WithoutExponent)], async page =>
    {
        Assert.Equal(["u", "|∇u|", "|u − exact|"], await page.Locator("#maps figcaption").AllTextContentsAsync());
        Assert.DoesNotMatch(@"NaN|L\^p|rigid", await page.Locator("dl").TextContentAsync());
    });

    [SkippableFact]
    public Task An_adaptive_run_gets_true_bounds_in_words_two_charts_and_a_mesh_to_switch_off() =>
        Open(0, [Electrodes, "--set", "adapt.tolerance=1e-2"], async page =>
    {
        Assert.StartsWith("Guaranteed", await page.Locator("#bounds").InnerTextAsync());
        string words = await page.Locator("#bounds + ul").InnerTextAsync();
        foreach ((string subject, double truth) in new[] { ("true energy", 0.5), ("flow", 1) })
        {
            GroupCollection ends = Regex.Match(words, subject + @".* is between (\S+) and (\S+)\.").Groups;
            Assert.InRange(truth, Number(ends[1].Value), Number(ends[2].Value));
        }

        Assert.Equal(["Bounds on the true energy", "Energy error"], await Captions(page, "adaptation"));
        Assert.All((await page.EvaluateAsync<double[]>(ColouredShares))[..2], share => Assert.InRange(share, 0.002, 0.3));
        ILocator map = page.Locator("#maps canvas").First;
        string withMesh = await map.EvaluateAsync<string>("canvas => canvas.toDataURL()");
        await page.GetByLabel("Show the mesh").UncheckAsync();
        Assert.NotEqual(withMesh, await map.EvaluateAsync<string>("canvas => canvas.toDataURL()"));
        Assert.False(await page.Locator("#thinned-edges").IsVisibleAsync());
    });

    [SkippableTheory]
    [InlineData("0.02", false)]
    [InlineData("0.005", true)]
    public Task The_error_map_peaks_at_the_end_of_an_electrode_and_a_thinned_mesh_is_declared(
        string size, bool isThinned) =>
        Open(0, [Electrodes, "--set", $"mesh.size={size}"], async page =>
    {
        double[] peak = await page.EvaluateAsync<double[]>("""
            () => {
              const levels = report.errorDensity.levels, v = report.corners[3 * levels.indexOf(Math.max(...levels))];
              return [report.x.levels[v], report.y.levels[v]].map(place => Math.abs(place - 0.5)).sort((a, b) => a - b);
            }
            """);
        Assert.Equal(0, peak[0], 0.04);
        Assert.Equal(0.5, peak[1], 0.04);
        Assert.Contains("energy error per unit area", await Captions(page, "maps"));
        Assert.Equal(isThinned, await page.Locator("#thinned-edges").IsVisibleAsync());
    });

    [SkippableFact]
    public Task Bounds_on_a_disc_are_called_estimates_with_the_reason() =>
        Open(0, [scratch.Write("a.json", """{ "mesh": "disc", "problem": { "p": 2, "f": 1 }, "certify": true }""")], async page =>
    {
        Assert.Matches("(?s)^Estimated.*curved boundary", await page.Locator("#bounds").InnerTextAsync());
        Assert.Contains("is estimated to be between", await page.Locator("#bounds + ul").InnerTextAsync());
    });

    [SkippableFact]
    public Task An_infinite_bound_is_explained_and_never_shown_as_a_number() =>
        Open(1, [Electrodes, "--set", "adapt.tolerance=1e-2", "--set", "problem.boundaries.free=dirichlet"], async page =>
    {
        Assert.Contains("no finite upper bound", await page.Locator("#bounds").InnerTextAsync());
        Assert.Matches(@"^The true energy .* above [\d.]+\.$", await page.Locator("#bounds + ul").InnerTextAsync());
    });

    [SkippableFact]
    public Task On_a_phone_no_figure_is_shrunk_and_the_page_does_not_scroll_sideways() =>
        Open(0, [Electrodes, "--set", "adapt.tolerance=1e-2"], async page =>
    {
        double[] zooms = await page.EvaluateAsync<double[]>(
            "() => [...document.querySelectorAll('canvas')].map(canvas => DENSITY * canvas.clientWidth / canvas.width)");
        Assert.All(zooms, zoom => Assert.Equal(1, zoom, 0.02));
        Assert.Equal(375, await page.EvaluateAsync<int>("() => document.documentElement.scrollWidth"));
    }, width: 375);

    public void Dispose() => scratch.Dispose();

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static Task<IReadOnlyList<string>> Captions(IPage page, string section) =>
        page.Locator($"#{section} figcaption").AllTextContentsAsync();

    private async Task Open(int exitCode, string[] arguments, Func<IPage, Task> check, int width = 1280)
    {
        string chromium = Repository.RequireProgram("chromium"), address = new Uri(scratch["report.html"]).AbsoluteUri;
        Px.Run(["solve", .. arguments, "--set", "output=html", "--out", scratch.Folder]).Expect(exitCode);
        using IPlaywright playwright = await Playwright.CreateAsync();
        await using IBrowser browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = chromium, Args = ["--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND"] });
        IPage page = await browser.NewPageAsync(new() { ViewportSize = new() { Width = width, Height = 720 } });
        (var requests, var errors) = (new List<string>(), new List<string>());
        page.Request += (_, request) => requests.Add(request.Url);
        page.PageError += (_, error) => errors.Add(error);
        page.Console += (_, message) => errors.AddRange(message.Type == "error" ? [message.Text] : []);

        await page.GotoAsync(address);
        await check(page);

        Assert.Empty(errors);
        Assert.Equal([address], requests);
    }
}
