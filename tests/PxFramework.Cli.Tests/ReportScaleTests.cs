using Microsoft.Playwright;

namespace PxFramework.Cli.Tests;

/// <summary>The report's labels for awkward scales, in a real browser.</summary>
public sealed class ReportScaleTests : IDisposable
{
    /// <summary>Notes each text that is drawn, and whether it lies within its canvas and clear of a map.</summary>
    private const string Spy = """
        window.drawn = [];
        const fillText = CanvasRenderingContext2D.prototype.fillText;
        CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
          const box = this.measureText(text),
              left = 2 * (x - box.actualBoundingBoxLeft), right = 2 * (x + box.actualBoundingBoxRight);
          const section = this.canvas.closest('div').id,
              under = this.getImageData(left, 2 * y, Math.max(1, right - left), 1).data;
          const isClear = left >= 0 && right <= this.canvas.width && (section !== 'maps' || under.every(part => part === 0));
          drawn.push({ section, text, isClear });
          fillText.call(this, text, x, y);
        };
        """;

    private readonly Scratch scratch = new();

    [SkippableTheory]
    [InlineData(375)]
    [InlineData(1280)]
    public Task Map_coordinates_and_a_pressure_get_whole_labels_and_their_offsets(int width) => Open(width, """
        { "mesh": { "type": "rectangle", "x": [500000, 500120], "y": [6200000, 6200090], "cells": 8 },
          "problem": { "p": 2, "f": 1e-5, "g": 101325 } }
        """, async page =>
    {
        Assert.Empty(await page.EvaluateAsync<string[]>("() => drawn.filter(one => !one.isClear).map(one => one.text)"));
        Assert.Contains("100", await page.EvaluateAsync<string[]>(
            "() => drawn.filter(one => one.section === 'maps').map(one => one.text)"));
        Assert.Equal("Add 500000 to x, 6200000 to y and 101325 to u.", await page.Locator("#surfaces .hint").TextContentAsync());
        Assert.Contains("101325 to the colour scale", await page.Locator("#maps .hint").First.TextContentAsync());
        Assert.Contains("greatest u101325.00", await page.Locator("dl").TextContentAsync());
    });

    [SkippableFact]
    public Task A_thin_strip_is_stretched_by_the_factor_that_the_page_gives() => Open(1280, """
        { "mesh": { "type": "rectangle", "x": [0, 2], "y": [0, 0.01], "cells": 8 }, "problem": { "p": 2, "f": 1 } }
        """, async page =>
    {
        int[] sides = await page.Locator("#maps canvas").First.EvaluateAsync<int[]>("""
            canvas => [[0, 60, canvas.width, 1], [400, 0, 1, canvas.height]].map(line => {
              const isOpaque = [...canvas.getContext('2d').getImageData(...line).data.filter((_, i) => i % 4 === 3)]
                  .map(alpha => alpha === 255);
              return isOpaque.map(Number).join('').split('0').reduce((most, run) => Math.max(most, run.length), 0);
            })
            """);
        Assert.Equal(2 / (50 * 0.01), (double)sides[0] / sides[1], 0.1);
        Assert.Equal("y is stretched 50 times.", await page.Locator("#maps .hint").First.TextContentAsync());
    });

    public void Dispose() => scratch.Dispose();

    private async Task Open(int width, string config, Func<IPage, Task> check)
    {
        string chromium = Repository.RequireProgram("chromium");
        Px.Run("solve", scratch.Write("a.json", config), "--set", "output=html", "--out", scratch.Folder).Expect(0);
        using IPlaywright playwright = await Playwright.CreateAsync();
        await using IBrowser browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = chromium, Args = ["--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND"] });
        IPage page = await browser.NewPageAsync(new() { ViewportSize = new() { Width = width, Height = 720 } });
        await page.AddInitScriptAsync(Spy);
        await page.GotoAsync(new Uri(scratch["report.html"]).AbsoluteUri);
        await check(page);
    }
}
