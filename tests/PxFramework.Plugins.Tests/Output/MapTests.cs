using PxFramework.Plugins.Pictures;
using SkiaSharp;

namespace PxFramework.Plugins.Tests.Output;

public class MapTests
{
    /// <summary>|∇u| is 5, the flux is 2 × 5² = 50, and the exact solution is off by 0.25.</summary>
    private static readonly string Plane =
        $"{Setup.Square(2)}, 'problem': {{ 'p': 3, 'a': 2, 'g': '3 * x - 4 * y', 'exact': '3 * x - 4 * y - 0.25' }}";

    private readonly Desk desk = new();

    [Fact]
    public void Each_field_has_the_file_that_its_writer_announces_even_beside_an_adapted_mesh()
    {
        Solution solution =
            Setup.Solve($"{Setup.Square(2)}, 'problem': {{ 'p': 2, 'f': 1, 'exact': 0 }}, 'adapt': {{ 'tolerance': 0.1 }}");
        PngWriter[] writers = [.. Enum.GetValues<PictureField>().Select(field => new PngWriter(new() { Field = field }))];

        Array.ForEach(writers, writer => writer.Write(desk.Result(solution)));

        string[] others = ["gradient", "flux", "p", "error", "error-share", "mesh"];
        Assert.Equal(["solution.png", "mesh.png", .. others.Select(name => $"solution-{name}.png")], desk.Files.Keys);
        Assert.Equal(desk.Files.Keys.Except(["mesh.png"]), writers.SelectMany(writer => writer.FileNames));
    }

    [Theory]
    [InlineData("Gradient", 5)]
    [InlineData("Flux", 50)]
    [InlineData("P", 3)]
    [InlineData("Error", 0.25)]
    public void A_field_has_the_size_that_the_formula_gives(string field, double size) => Assert.All(
        FieldValues.Of(Enum.Parse<PictureField>(field), Setup.Converged(Plane)).Values,
            value => Near.Relative(size, value, 1e-5));

    [Theory]
    [InlineData("P", "has none")]
    [InlineData("Error", "give problem.exact")]
    [InlineData("ErrorShare", "set certify")]
    public void A_field_that_the_result_lacks_gets_a_warning_and_no_file(string field, string remedy)
    {
        Solution solution =
            Setup.Solve($"{Setup.Square(2)}, 'problem': {{ 'f': 1, 'law': {{ 'type': 'formula', 'flux': 't' }} }}");

        new PngWriter(new() { Field = Enum.Parse<PictureField>(field) }).Write(desk.Result(solution));

        Assert.Empty(desk.Files);
        Assert.Contains(remedy, Assert.Single(desk.Warnings));
    }

    [Theory]
    [InlineData("U")]
    [InlineData("Gradient")]
    public void The_vectors_have_the_colours_of_the_pixels_and_leave_a_hole_empty(string name)
    {
        Solution solution = Setup.Converged("""
            'mesh': { 'type': 'polygon', 'outline': [[0, 0], [2, 0], [2, 1], [0, 1]], 'size': 0.1,
                      'holes': [{ 'outline': [[0.2, 0.2], [0.8, 0.2], [0.8, 0.8], [0.2, 0.8]] }] },
            'problem': { 'p': 2, 'f': 'sin(6 * x)' }
            """);
        var options = new PictureOptions { Field = Enum.Parse<PictureField>(name) };
        new PngWriter(options).Write(desk.Result(solution));
        new SvgWriter(options).Write(desk.Result(solution));

        using SKBitmap pixels = SKBitmap.Decode(desk.Files.GetAt(0).Value);
        var drawing = new Drawing(desk.Text(desk.Files.GetAt(1).Key));
        SKRect frame = drawing.Areas[0].Path.Bounds;
        var places = (from i in Enumerable.Range(0, 20)
                      from j in Enumerable.Range(0, 10)
                      select (X: (int)frame.Left + 23 + 60 * i, Y: (int)frame.Top + 31 + 60 * j)).ToArray();
        int agreeing = places.Count(at =>
            pixels.GetPixel(at.X, at.Y) == (drawing.ColorAt(new(at.X + 0.5f, at.Y + 0.5f)) ?? SKColors.White));

        // A few places fall on the border of two bands.
        Assert.InRange(agreeing, 185, 200);
        Assert.Null(drawing.ColorAt(new(frame.Left + frame.Width / 4, frame.MidY)));
        Assert.Empty(drawing.All("image"));
        Assert.Equal($"0 0 {pixels.Width} {pixels.Height}", (string)drawing.Root.Attribute("viewBox"));
    }

    [Theory]
    [InlineData("U")]
    [InlineData("Gradient")]
    [InlineData("Mesh")]
    public void Noise_on_a_third_of_a_million_triangles_stays_under_two_megabytes(string field)
    {
        Mesh mesh = Setup.Mesh("'type': 'rectangle', 'x': [0, 1], 'y': [0, 1], 'cells': 400");
        var random = new Random(1);
        double[] values = [.. mesh.X.ToArray().Select(x => x + 0.2 * random.NextDouble())];

        new SvgWriter(new() { Field = Enum.Parse<PictureField>(field) })
            .Write(desk.Result(new Solution(mesh, values, new(() => []))));

        Assert.InRange(desk.Files.Single().Value.Length, 20_000, 2_000_000);
    }

    [Theory]
    [InlineData("[0, 2]", "[0, 0.01]", 4, "y is stretched 50 times")]
    [InlineData("[0, 0.01]", "[0, 2]", 0.25, "x is stretched 50 times")]
    [InlineData("[0, 2]", "[0, 0.2]", 10, null)]
    public void Only_a_very_thin_domain_is_stretched_and_the_picture_says_how_much(
        string x, string y, double ratio, string? note)
    {
        Drawing drawing = Draw(
            Setup.Solve($"'mesh': {{ 'type': 'rectangle', 'x': {x}, 'y': {y}, 'cells': 4 }}, 'problem': {{ 'p': 2, 'f': 1 }}"));

        SKRect frame = drawing.Areas[0].Path.Bounds;
        Near.Relative(ratio, frame.Width / frame.Height, 0.01);
        Assert.Equal(note, drawing.Texts.SingleOrDefault(text => text.Contains("stretched")));
    }

    [Fact]
    public void The_vectors_outline_the_plug_between_two_plates()
    {
        Drawing drawing = Draw(Setup.Converged(Setup.Square(16) + """
            , 'problem': { 'p': 2, 'f': 1, 'law': { 'type': 'yield-stress', 'yield': 0.5 },
                           'boundaries': { 'left': 'neumann', 'right': 'neumann' } }
            """));

        Assert.Equal(drawing.Areas[0].Path.Bounds.Height / 2, drawing.Lines("#E81E3C")[0].Bounds.Height, 1.0);
    }

    [Fact]
    public void A_grid_of_sixty_runs_is_shown_whole_in_rows_and_the_one_that_failed_says_so()
    {
        Solution good = Setup.Converged(Plane);
        Solution bad = Setup.Solve($"{Setup.Square(4)}, 'problem': {{ 'p': 3, 'f': 1 }}, 'maxIterations': 1");
        (string Label, Solution)[] runs =
            [.. Enumerable.Range(0, 60).Select(i => ($"a = {i / 10}, b = {i % 10}", i == 23 ? bad : good))];

        new SvgWriter(new()).WriteStudy(desk.Sweep(solutions: runs));

        var drawing = new Drawing(desk.Text("sweep.svg"));
        Assert.Empty(runs.Select(run => run.Label).Except(drawing.Texts));
        Assert.Equal(drawing.PlaceOf("a = 0, b = 0").X, drawing.PlaceOf("a = 5, b = 0").X, 1.0);
        Assert.Equal(drawing.PlaceOf("a = 0, b = 0").Y, drawing.PlaceOf("a = 0, b = 9").Y, 1.0);
        Assert.Single(drawing.Texts, "NOT CONVERGED");
        Assert.InRange(SKPoint.Distance(drawing.PlaceOf("NOT CONVERGED"), drawing.PlaceOf("a = 2, b = 3")), 1, 100);
    }

    [Fact]
    public void A_checked_mesh_shows_each_name_at_its_place()
    {
        var mesh = new Mesh([0, 1, 1, 0], [0, 0, 1, 1], [0, 1, 2, 0, 2, 3],
            [new("floor", 7, [0, 1])], [new("lower", null, [0]), new("upper", null, [1])])
        {
            Points = [new("<well>", null, [3])],
        };

        new SvgWriter(new()).WriteMesh(desk.Checked(mesh));
        new PngWriter(new()).WriteMesh(desk.Checked(mesh));

        var drawing = new Drawing(desk.Text("mesh.svg"));
        SKRect frame = drawing.Areas[0].Path.Bounds;
        using SKBitmap pixels = SKBitmap.Decode(desk.Files["mesh.png"]);
        Assert.Contains("floor (7)", drawing.Texts);
        Assert.Equal(SKColor.Parse("#0072B2"), pixels.GetPixel((int)frame.MidX, (int)frame.Bottom));
        Assert.Equal(drawing.Areas[0].Color, drawing.ColorAt(drawing.PlaceOf("lower")));
        Assert.NotEqual(drawing.Areas[0].Color, drawing.ColorAt(drawing.PlaceOf("upper")));
        Assert.InRange(SKPoint.Distance(frame.Location, drawing.PlaceOf("<well>")), 0, 100);
    }

    private Drawing Draw(Solution solution)
    {
        new SvgWriter(new()).Write(desk.Result(solution));
        return new Drawing(desk.Text("solution.svg"));
    }
}
