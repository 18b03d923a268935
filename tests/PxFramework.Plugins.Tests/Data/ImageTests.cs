using PxFramework.Plugins.Data.Images;
using PxFramework.Plugins.Writers;
using PxFramework.Threading;
using StbImageSharp;
using static PxFramework.Plugins.Tests.Data.Pictures;

namespace PxFramework.Plugins.Tests.Data;

public sealed class ImageTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly RunResources run = new(1);

    [Fact]
    public void Sixteen_bits_are_kept_and_the_top_row_has_the_greatest_y()
    {
        IDataField grey = Load(Png(2, 2, 16, 0, [0, 0, 1, 1, 0, 0, 0, 0, 255, 255]));

        Assert.Equal([0, 1, 1 / 65535.0, 256 / 65535.0], [grey.At(0, 0), grey.At(1, 0), grey.At(0, 1), grey.At(1, 1)]);
        Assert.Equal((65535 + 257) / 65535.0 / 4, grey.At(0.5, 0.5), 1e-15);
        Assert.Equal(double.NaN, grey.At(1.01, 0));
    }

    [Theory]
    [InlineData(0, 1, 1)]
    [InlineData(0, 4, 1)]
    [InlineData(0, 8, 1)]
    [InlineData(2, 8, 3)]
    [InlineData(3, 2, 1)]
    [InlineData(4, 8, 2)]
    [InlineData(6, 8, 4)]
    public void Every_filter_and_interlacing_agree_with_another_decoder(int type, int depth, int channels)
    {
        var random = new Random(1);
        foreach (bool interlaced in new[] { false, true })
        {
            // The widths and heights of the passes over 16 × 16 pixels.
            (int Width, int Height)[] passes = interlaced ? [(2, 2), (2, 2), (4, 2), (4, 4), (8, 4), (8, 8), (16, 8)] : [(16, 16)];
            byte[] rows = [.. passes.SelectMany(pass => Enumerable.Range(0, pass.Height).SelectMany(row => Enumerable
                .Range(0, 1 + (pass.Width * channels * depth + 7) / 8).Select(i => (byte)(i == 0 ? row % 5 : random.Next(256)))))];
            byte[] palette = [.. Chunk("PLTE"u8, 9, 8, 7, 200, 0, 0, 0, 99, 0, 1, 2, 250), .. Chunk("tRNS"u8, 255, 40)];
            byte[] png = Png(16, 16, depth, type, rows, interlaced, type == 3 ? palette : null);

            IDataField grey = Load(png);

            foreach ((int i, byte[] pixel) in ImageResult.FromMemory(png, ColorComponents.RedGreenBlueAlpha).Data.Chunk(4).Index())
            {
                double luma = (0.299 * pixel[0] + 0.587 * pixel[1] + 0.114 * pixel[2]) / 255;
                Assert.Equal(double.Lerp(1, luma, pixel[3] / 255.0), grey.At(i % 16, 15 - i / 16), 1e-14);
            }
        }

        Assert.Equal(type >= 3, run.Warnings.Any(warning => warning.Contains("transparent")));
    }

    [Fact]
    public void Colour_becomes_luma()
    {
        IDataField grey = Load(Bmp());

        Assert.Equal([0, 1, 0.299, 0.114], [grey.At(0, 0), grey.At(1, 0), grey.At(0, 1), grey.At(1, 1)]);
    }

    [Fact]
    public void The_slope_of_a_ramp_is_in_the_units_of_the_extent()
    {
        string path = scratch.Write("a.pgm", Pgm(5, 3, 100, (x, y) => 6 * x + 2 * y));

        IDataField slope = new ImageData(new() { Path = path, X = [1, 9], Y = [-1, 0], Slope = true }).Load(run);

        Assert.All([slope.At(1, -1), slope.At(4.2, -0.3), slope.At(9, 0)], value =>
            Assert.Equal(double.Hypot(0.03, 0.04), value, 1e-15));
    }

    [Fact]
    public void Smoothing_turns_a_dot_into_a_Gaussian()
    {
        string path = scratch.Write("a.pgm", Pgm(31, 25, 1, (x, y) => (x, y) == (15, 12) ? 1 : 0));

        IDataField blurred = new ImageData(new() { Path = path, Smooth = 2 }).Load(run);

        Near.Relative(Math.Exp(-(9 + 1) / 8.0) / (8 * Math.PI), blurred.At(18, 11), 1e-4);
    }

    [Fact]
    public void The_mesher_puts_a_vertex_on_every_pixel()
    {
        string path = scratch.Write("a.pgm", Pgm(5, 3, 100, (x, y) => x + 10 * y)).Replace('\\', '/');

        Solution solution = Setup.Converged($"'mesh': {{ 'type': 'image', 'path': '{path}' }}, 'data': {{ 'grey': '{path}' }}, "
            + "'problem': { 'p': 2, 'g': '100 * grey' }");

        Assert.Equal((15, 8), (solution.Mesh.VertexCount, solution.Mesh.Area));
        Assert.Equal(["left", "right", "bottom", "top"], solution.Mesh.Boundaries.Select(boundary => boundary.Name));
        Assert.Equal(12, solution.ValueAt(2, 1), 1e-8);
    }

    [Theory]
    [InlineData(8)]
    [InlineData(16)]
    public void The_writer_gives_u_as_grey_and_clips_it(int bits)
    {
        byte[] png = Write("'type': 'rectangle', 'x': [0, 4], 'y': [0, 2], 'cells': [4, 2]", bits);

        Assert.Equal(0.2, Load(png).At(2, 0), 1e-15);
        Assert.Equal(0.6, Load(png).At(2, 1), 1e-15);
        Assert.Equal(1, Load(png).At(4, 2));
        Assert.Equal(204, ImageResult.FromMemory(png).Data[0]);
        Assert.Equal([0xAE, 0x42, 0x60, 0x82], png[^4..]);
        Assert.Contains("at 2 pixels", Assert.Single(run.Warnings));
    }

    [Theory]
    [InlineData(5, 3)]
    [InlineData(3, 5)]
    public void After_adaptation_the_writer_gives_u_on_the_pixels_of_the_image(int width, int height)
    {
        string path = scratch.Write("a.pgm", Pgm(width, height, 1, (_, _) => 0)).Replace('\\', '/');
        Solution solution = Setup.Converged($"'mesh': {{ 'type': 'image', 'path': '{path}' }}, "
            + "'problem': { 'p': 2, 'f': -0.04, 'g': '0.02 * x^2 + 0.1 * y' }, 'adapt': { 'tolerance': 1e-4 }");
        using var png = new MemoryStream();

        new ImageWriter(new()).Write(new OutputContext(run, "test", (_, write) => write(png), solution, "{}"));

        ImageResult image = ImageResult.FromMemory(png.ToArray(), ColorComponents.Grey);
        Assert.InRange(solution.Mesh.VertexCount, 16 * width * height, int.MaxValue);
        Assert.Equal((width, height), (image.Width, image.Height));
        Assert.All(image.Data, (grey, i) =>
            Assert.Equal(255 * (0.02 * Math.Pow(i % width, 2) + 0.1 * (height - 1 - i / width)), grey, 0.6));
    }

    [Theory]
    [InlineData("'type': 'disc'")]
    [InlineData("'type': 'l-shape', 'cells': 4")]
    public void The_writer_refuses_a_mesh_that_is_no_full_grid(string mesh) =>
        Setup.Refused(() => Write(mesh, 8), "image.png", "grid");

    [Fact]
    public void What_cannot_be_read_is_refused_with_the_cause()
    {
        Setup.Refused(() => Load([.. "II*\0"u8, 8, 0, 0, 0]), "TIFF", "PNG");
        Setup.Refused(() => Load(Png(100_000, 100_000, 8, 0, [0])), "100000 × 100000", "50,000,000");
        Setup.Refused(() => Load(Png(2, 2, 8, 0, [0, 1, 2])), "damaged");
        Setup.Refused(() => Load(Png(2, 2, 8, 0, new byte[1000])), "more pixels");
        Setup.Refused(() => Load(Bmp()[..^6]), "cut short");
    }

    public void Dispose()
    {
        run.Dispose();
        scratch.Dispose();
    }

    private IDataField Load(byte[] bytes) => new ImageData(new() { Path = scratch.Write("picture", bytes) }).Load(run);

    private byte[] Write(string mesh, int bits)
    {
        Solution solution = Setup.Converged($"'mesh': {{ {mesh} }}, 'problem': {{ 'p': 2, 'g': '0.1 * x + 0.4 * y' }}");
        using var png = new MemoryStream();
        new ImageWriter(new() { Bits = bits }).Write(new OutputContext(run, "test", (_, write) => write(png), solution, "{}"));
        return png.ToArray();
    }
}
