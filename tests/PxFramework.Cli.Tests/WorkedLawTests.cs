using System.Globalization;
using System.Text;
using System.Text.Json;
using SkiaSharp;

namespace PxFramework.Cli.Tests;

/// <summary>The problems of docs/worked-problems.md.</summary>
public sealed class WorkedLawTests : IDisposable
{
    private const string Duct = "configs/bingham-duct.json";
    private const string Magnet = "configs/electromagnet.json";
    private const string Picture = "configs/noisy-image.json";

    // The iron of electromagnet.csv: B = Mu0 H + Saturation H / (H + Knee).
    private const double Mu0 = 4e-7 * Math.PI;
    private const double Saturation = 2;
    private const double Knee = 400;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_duct_stops_at_a_yield_stress_that_rises_to_the_Cheeger_limit()
    {
        double limit = 2 * 2 / (2 + Math.Sqrt(Math.PI));

        double coarse = StoppingStress(cells: 32, 1.01, 1.02);
        double fine = StoppingStress(cells: 64, 1.03, 1.04);

        // Linear elements can only lower the limit, by an amount proportional to the cell size.
        Assert.InRange(fine, coarse, limit);
        Near.Relative(limit, 2 * fine - coarse, 0.005);
    }

    [Fact]
    public void Beyond_the_limit_the_whole_duct_is_at_rest()
    {
        Command run = Px.Solve(Duct, "--set", "parameters.tau=1.2").Expect(0);

        Assert.Equal(0, run["max"], 1e-12);
        Near.Relative(4, run["rigidArea"], 1e-12);
    }

    [Fact]
    public void The_duct_has_a_moving_plug_and_dead_corners()
    {
        double[][] probes = Probe([[0, 0], [0.3, 0.1], [0.97, 0.97], [0.97, 0]], Duct);
        double peak = probes[0][2];

        Near.Relative(peak, probes[1][2], 1e-6);
        Assert.Equal(0, probes[2][2], 1e-6 * peak);
        Assert.InRange(probes[3][2], 0.01 * peak, 0.5 * peak);
    }

    [Theory]
    [InlineData(500)]
    [InlineData(2000)]
    [InlineData(10000)]
    public void H_around_the_core_adds_up_to_the_current_as_Ampere_says(int ampereTurns)
    {
        // The midpoints of short steps, anticlockwise round the core's centre line, a square of side 80 mm.
        const int Steps = 400;
        const double Half = 0.04;
        (int X, int Y)[] sides = [(0, 1), (-1, 0), (0, -1), (1, 0)];
        var path = (
            from side in sides
            from step in Enumerable.Range(0, Steps)
            let along = Half * ((2 * step + 1.0) / Steps - 1)
            select (X: Half * side.Y + along * side.X, Y: along * side.Y - Half * side.X, Tangent: side)).ToArray();
        double[][] points = [.. path.Select(point => new[] { point.X, point.Y })];

        double[][] probes = Probe(points, Magnet, "--set", $"parameters.NI={ampereTurns}");

        double circulation = path.Zip(probes, (point, probe) =>
        {
            // B = (∂u/∂y, −∂u/∂x), and H is parallel to it.
            double b = double.Hypot(probe[3], probe[4]);
            double h = point.X > 0 && Math.Abs(point.Y) < 0.001 ? b / Mu0 : FieldInIron(b);
            return h / b * (probe[4] * point.Tangent.X - probe[3] * point.Tangent.Y) * 2 * Half / Steps;
        }).Sum();
        Near.Relative(ampereTurns, circulation, 0.01);
    }

    [Fact]
    public void A_round_bar_of_the_iron_has_the_exact_potential()
    {
        // H = J r / 2, so u(0) = ∫ B dr = (2 / J) ∫ B dH, from 0 to the H at the surface.
        const double Current = 2e4;
        const double Surface = Current / 2;
        double exact = 2 / Current * (Mu0 * Surface * Surface / 2 + Saturation * (Surface - Knee * Math.Log(1 + Surface / Knee)));
        string bar = scratch.Write("bar.json", JsonSerializer.Serialize(new
        {
            mesh = new { type = "disc" },
            problem = new { f = Current, law = new { type = "table", path = Repository.PathOf("configs", "electromagnet.csv") } },
        }));

        Near.Relative(exact, Px.Solve(bar).Expect(0)["max"], 0.003);
    }

    [Fact]
    public void Total_variation_lowers_a_disc_by_the_weight_times_its_perimeter_over_its_area()
    {
        const int Side = 64;
        const double Radius = 20;
        const double Weight = 1;
        byte[] pixels = [.. Enumerable.Range(0, Side * Side)
            .Select(i => double.Hypot(i % Side - 31.5, i / Side - 31.5))
            .Select(distance => (byte)Math.Round(255 * Math.Clamp(0.5 + (Radius - distance) / 2, 0, 1)))];
        string disc = scratch.Write("disc.pgm", [.. Encoding.ASCII.GetBytes($"P5 {Side} {Side} 255\n"), .. pixels]);

        Command run = Restore(disc, "problem.p=1", $"problem.a={Weight}");

        // The edge is two pixels wide, which is a tenth of the radius.
        Near.Relative(2 * Weight / Radius, 1 - run["max"], 0.1);
    }

    [Fact]
    public void The_picture_gains_ten_decibels_and_more_with_variable_p_than_with_total_variation()
    {
        string noisy = Repository.PathOf("configs", "noisy-image.png");
        string clean = Repository.PathOf("configs", "noisy-image-clean.png");

        Restore(noisy, "problem.p=1", "problem.a=weight");
        double totalVariation = Psnr(scratch["image.png"], clean);
        Restore(noisy);

        Assert.InRange(totalVariation, Psnr(noisy, clean) + 10, Psnr(scratch["image.png"], clean));
    }

    [SkippableFact]
    public void Total_variation_restores_a_photograph_as_well_as_scikit_image()
    {
        string noisy = Repository.PathOf("..", "shared", "data", "camera-noisy.png");
        Skip.IfNot(File.Exists(noisy), "The photograph is not part of the repository, and ../shared/data does not have it.");

        Restore(noisy, "problem.p=1", "problem.a=0.03", "stopping.tolerance=1e-4");

        // denoise_tv_chambolle reaches 29.9 dB, with the weight 0.06.
        Assert.InRange(
            Psnr(scratch["image.png"], Path.Combine(Path.GetDirectoryName(noisy), "camera.png")), 29.9 - 0.7, 29.9 + 0.7);
    }

    /// <summary>Where the line through the flow rates at two yield stresses reaches 0.</summary>
    private static double StoppingStress(int cells, double low, double high)
    {
        string values = FormattableString.Invariant($"parameters.tau={low},{high}");
        double[] rates = [.. Px.Run("sweep", Duct, "--set", $"mesh.cells={cells}", "--vary", values, "--json", "--no-output")
            .Expect(0).Json.GetProperty("runs").EnumerateArray().Select(run => run.GetProperty("integral").GetDouble())];
        return high + (high - low) * rates[1] / (rates[0] - rates[1]);
    }

    /// <summary>The positive root of Mu0 H² + (Mu0 Knee + Saturation − B) H − B Knee = 0.</summary>
    private static double FieldInIron(double b)
    {
        double linear = Mu0 * Knee + Saturation - b;
        return 2 * b * Knee / (linear + Math.Sqrt(linear * linear + 4 * Mu0 * b * Knee));
    }

    private static double Psnr(string path, string cleanPath)
    {
        using SKBitmap picture = SKBitmap.Decode(path);
        using SKBitmap clean = SKBitmap.Decode(cleanPath);
        return -10 * Math.Log10(picture.Pixels.Zip(clean.Pixels, (a, b) => Math.Pow((a.Red - b.Red) / 255.0, 2)).Average());
    }

    private Command Restore(string image, params string[] assignments)
    {
        string[] all = [$"mesh.path={image}", $"data.noisy={image}", $"data.slope.path={image}", "output=image", .. assignments];
        return Px.Run(
            ["solve", Picture, .. all.SelectMany(one => new[] { "--set", one }), "--json", "--out", scratch.Folder]).Expect(0);
    }

    /// <summary>Rows of x, y, u, ∂u/∂x and ∂u/∂y.</summary>
    private double[][] Probe(double[][] points, string config, params string[] arguments)
    {
        string layer =
            scratch.Write("layer.json", JsonSerializer.Serialize(new { output = new[] { new { type = "probes", points } } }));
        Px.Run(["solve", config, layer, .. arguments, "--out", scratch.Folder]).Expect(0);
        return [.. File.ReadLines(scratch["probes.csv"]).Skip(1)
            .Select(line => line.Split(',').Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)).ToArray())];
    }
}
