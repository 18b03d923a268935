using PxFramework.Plugins.Pictures;
using SkiaSharp;

namespace PxFramework.Plugins.Tests.Output;

public class ChartTests
{
    private const string Blue = "#0072B2";

    private readonly Desk desk = new();

    [Fact]
    public void Every_chart_gets_a_file_beside_the_solutions_and_other_fields_do_not_repeat_them()
    {
        Solution solution = Setup.Converged($"{Setup.Square(2)}, 'problem': {{ 'p': 2, 'f': 1 }}");
        StudyContext study = desk.Sweep([Linear("sweep-max", (0, 1)), Linear("sweep-energy", (0, 1))], [("p = 2", solution)]);

        new PngWriter(new()).WriteStudy(study);
        new PngWriter(new() { Field = PictureField.Flux }).WriteStudy(study);

        Assert.Equal(["sweep-max.png", "sweep-energy.png", "sweep.png", "sweep-field-flux.png"], desk.Files.Keys);
    }

    [Theory]
    [InlineData(false, 9.0 / 99)]
    [InlineData(true, 0.5)]
    public void Ten_lies_between_one_and_a_hundred_as_the_axis_demands(bool isLog, double share)
    {
        var chart = new Chart("x", "y", false, [new("a", [(0, 1), (1, 10), (2, 100)], [])]) { Name = "c", IsLogY = isLog };

        SKPoint[] line = Draw(chart).Lines(Blue)[0].Points;

        Assert.Equal(share, (line[1].Y - line[0].Y) / (line[2].Y - line[0].Y), 1e-3);
    }

    [Fact]
    public void Categories_stand_in_order_under_their_points()
    {
        var chart = new Chart("solver", "s", false, [new("a", [(0, -1), (1, 2)], [])])
        {
            Name = "c",
            IsLogY = false,
            Categories = ["b<", "a&"],
        };

        Drawing drawing = Draw(chart);

        SKPoint[] line = drawing.Lines(Blue)[0].Points;
        Assert.InRange(line[0].X - drawing.PlaceOf("b<").X, 0, 40);
        Assert.InRange(line[1].X - drawing.PlaceOf("a&").X, 0, 40);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Only_a_run_that_did_not_converge_gets_a_red_cross_and_an_entry_in_the_legend(bool hasFailed)
    {
        var series = new ChartSeries("a", [(0, 1), (1, 2)], []) { NotConverged = hasFailed ? [(1, 2)] : [] };
        var chart = new Chart("x", "y", false, [series]) { Name = "c" };

        Drawing drawing = Draw(chart);
        new PngWriter(new()).WriteStudy(desk.Sweep([chart]));

        using SKBitmap picture = SKBitmap.Decode(desk.Files["c.png"]);
        SKPoint end = drawing.Lines(Blue)[0].Points[1];
        Assert.Equal(hasFailed, picture.GetPixel((int)end.X, (int)end.Y) == new SKColor(0xE0, 0, 0));
        Assert.Equal(hasFailed, drawing.Texts.Contains("not converged"));
    }

    [Fact]
    public void A_missing_value_breaks_the_line()
    {
        SKPath line = Draw(Linear("c", (0, 1), (1, 2), (2, double.NaN), (3, 1), (4, 2))).Lines(Blue)[0];

        Assert.Equal(2, line.ToSvgPathData().Count(letter => letter == 'M'));
    }

    [Fact]
    public void A_small_variation_of_a_large_value_is_labelled_from_an_offset() =>
        Assert.Contains("y (+ 101325)", Draw(Linear("c", (0, 101325), (1, 101325.02))).Texts);

    [Theory]
    [InlineData(true, 0)]
    [InlineData(false, 0)]
    [InlineData(false, 1e300)]
    [InlineData(true, double.NaN)]
    [InlineData(false, double.NegativeInfinity)]
    public void A_chart_without_a_range_still_has_its_axes(bool isLog, double y)
    {
        Drawing drawing =
            Draw(new Chart("across", "up", isLog, [new("a", [(1, y)], [(1, y, "")])]) { Name = "c", IsLogY = isLog });

        Assert.Contains("across", drawing.Texts);
        Assert.DoesNotMatch("(?i)nan|inf", desk.Text("c.svg"));
    }

    private static Chart Linear(string name, params (double, double)[] points) =>
        new("x", "y", false, [new("a", points, [])]) { Name = name, IsLogY = false };

    private Drawing Draw(Chart chart)
    {
        new SvgWriter(new()).WriteStudy(desk.Sweep([chart]));
        return new Drawing(desk.Text("c.svg"));
    }
}
