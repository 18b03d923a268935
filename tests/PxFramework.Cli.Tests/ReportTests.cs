using Microsoft.Playwright;

namespace PxFramework.Cli.Tests;

/// <summary>The report in a real browser.</summary>
public sealed class ReportTests : IDisposable
{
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

    public void Dispose() => scratch.Dispose();

    private async Task Open(int exitCode, string[] arguments, Func<IPage, Task> check)
    {
        string chromium = Repository.RequireProgram("chromium"), address = new Uri(scratch["report.html"]).AbsoluteUri;
        Px.Run(["solve", .. arguments, "--set", "output=html", "--out", scratch.Folder]).Expect(exitCode);
        using IPlaywright playwright = await Playwright.CreateAsync();
        await using IBrowser browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = chromium, Args = ["--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND"] });
        IPage page = await browser.NewPageAsync();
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
