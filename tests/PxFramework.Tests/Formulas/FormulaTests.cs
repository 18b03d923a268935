using PxFramework.Formulas;

namespace PxFramework.Tests.Formulas;

public class FormulaTests
{
    private static readonly Dictionary<string, double> Parameters = new(StringComparer.OrdinalIgnoreCase) { ["width"] = 10 };

    [Theory]
    [InlineData("2^3^2", 512)]
    [InlineData("-x^2", -9)]
    [InlineData("2^-1 + 1/2", 1)]
    [InlineData("x - y - 1", -2)]
    [InlineData("24 / x / y", 2)]
    [InlineData("x.^2 .* y ./ 2 + x**2 + 1./y + 2.^x", 35.25)]
    [InlineData("1e1 + .5 + 2.5E-1 + 1.", 11.75)]
    [InlineData("2*e - 2e0 * exp(1)", 0)]
    [InlineData("if(x <= 3 && y > 3, 1, 2) + (x > 5 || !(y == 4) ? 10 : 20)", 21)]
    [InlineData("x > 5 ? 1 : y > 5 ? 2 : 3", 3)]
    [InlineData("(0 < x < 2) + 2 * (0 < x < y)", 2)]
    [InlineData("(x ~= 3) | (y != 4)", 0)]
    [InlineData("min(x, y, 1) + max(x, y) + hypot(x, y) + mod(-1, x)", 12)]
    [InlineData("SIN(Pi / 2) * Width + log(e^2) + log10(100)", 14)]
    [InlineData("x² − 2·y + cos(π)", 0)]
    [InlineData("if(x > 0, 1, sqrt(-1))", 1)]
    [InlineData("if(sqrt(-x) > 0, 1, 2)", double.NaN)]
    public void Formulas_read_as_mathematicians_write_them(string text, double atThreeFour) =>
        Assert.Equal(atThreeFour, FormulaParser.Parse(text, Parameters).Compile()(3, 4), 12);

    [Theory]
    [InlineData("1 + sine(x)", 5, "Did you mean 'sin'")]
    [InlineData("widht", 1, "Did you mean 'width'")]
    [InlineData("2x", 2, "2*x")]
    [InlineData("1,5", 2, "1.5")]
    [InlineData("(x + 1", 7, "')'")]
    [InlineData("", 1, "the formula ends")]
    [InlineData("x = 1", 3, "==")]
    [InlineData("|x|", 1, "abs")]
    [InlineData("atan2(x)", 1, "2 arguments")]
    [InlineData("System.IO.File.Delete(x)", 1, "not known")]
    public void A_mistake_gives_its_place_and_its_remedy(string text, int position, string words)
    {
        var mistake = Assert.Throws<FormulaException>(() => FormulaParser.Parse(text, Parameters));

        Assert.Equal(position, mistake.Position);
        Assert.Contains(words, mistake.Message);
    }

    [Theory]
    [InlineData("(")]
    [InlineData("-")]
    [InlineData("x^")]
    [InlineData("sin(")]
    [InlineData("x?1:")]
    public void Deep_nesting_is_refused(string part) =>
        Assert.Contains("nests deeper",
            Assert.Throws<FormulaException>(() => FormulaParser.Parse(string.Concat(Enumerable.Repeat(part, 20_000)) + "x", Parameters)).Message);

    [Fact]
    public void A_long_flat_sum_works() =>
        Assert.Equal(120_000, FormulaParser.Parse(string.Join('+', Enumerable.Repeat("x", 40_000)), Parameters).Compile()(3, 0));
}
