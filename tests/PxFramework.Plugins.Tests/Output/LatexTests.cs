using System.Globalization;
using System.Text.RegularExpressions;
using PxFramework.Plugins.Writers.Latex;

namespace PxFramework.Plugins.Tests.Output;

public class LatexTests
{
    private readonly Desk desk = new();

    [Fact]
    public void A_study_has_readable_headings_marks_for_bad_runs_and_no_empty_column()
    {
        string table = Write(
            ["problem.p", "converged", "errorL2", "errorH1", "fluxes.in_let", "failure"],
            [1.5, true, 0.0012, null, -2.0, null],
            [4.0, false, 0.5, null, 0.25, null],
            [0.5, false, null, null, null, "p must be greater than 1"]);

        Assert.Equal("""
            % Needs \usepackage{booktabs}.
            \begin{tabular}{lrr}
            \toprule
            $p$ & $L^2$ error & Flux, in\_let \\
            \midrule
            $1.5$ & $1.20 \times 10^{-3}$ & $-2.00000$ \\
            $4$$^\dagger$ & $5.00 \times 10^{-1}$ & $0.250000$ \\
            $0.5$$^\ddagger$ & -- & -- \\
            \bottomrule
            \multicolumn{3}{l}{\footnotesize $^\dagger$ Did not converge.} \\
            \multicolumn{3}{l}{\footnotesize $^\ddagger$ Failed with an error.} \\
            \end{tabular}
            """, table);
    }

    [Theory]
    [InlineData("vertices", 1234567, @"$1\,234\,567$")]
    [InlineData("orderL2", 1.9961, "$2.00$")]
    [InlineData("errorMax", 9.996e-5, @"$1.00 \times 10^{-4}$")]
    [InlineData("tolerance", 1e-6, "$10^{-6}$")]
    [InlineData("value", 2000, "$2000$")]
    [InlineData("energy", -1.23456789e9, @"$-1.23457 \times 10^{9}$")]
    [InlineData("h", 0.3535534, "$0.354$")]
    public void A_number_has_the_digits_that_suit_its_column(string key, double value, string cell) =>
        Assert.Contains($"\n{cell} \\\\", Write([key], [value]));

    [Fact]
    public void Values_that_vary_little_get_the_digits_that_tell_them_apart() =>
        Assert.Contains("$101325.0123$", Write(["max"], [101325.01234], [101325.05]));

    [Fact]
    public void Bounds_are_rounded_outwards() =>
        Assert.Contains("$0.4989$ & $0.5091$", Write(["energyLower", "energyUpper"], [0.49899, 0.50901]));

    [Theory]
    [InlineData(@"50% & #1_$", @"50\% \& \#1\_\$")]
    [InlineData(@"\input{x}", @"$\backslash$input$\{$x$\}$")]
    [InlineData("[10,20]", "{[}10,20]")]
    [InlineData("x^2<τ", @"x\^{}2$<$$\tau$")]
    [InlineData("a\n\nb--c", "a b-{}-c")]
    public void Text_is_escaped(string text, string cell) => Assert.Contains($"\n{cell} \\\\", Write(["name"], [text]));

    [Fact]
    public void A_comparison_marks_a_criterion_that_was_never_met() =>
        Assert.Contains("a & converged \\\\\nb$^\\dagger$ & never met",
            Write(["name", "verdict"], ["a", "converged"], ["b", "never met"]));

    [Fact]
    public void An_adaptive_solve_brackets_the_torsion_energy_and_lists_its_meshes()
    {
        Solution solution =
            Setup.Converged($"{Setup.Square(4)}, 'problem': {{ 'p': 2, 'f': 1 }}, 'adapt': {{ 'tolerance': 0.01 }}");

        new LatexWriter().Write(desk.Result(solution));

        // The torsion constant of a square of side a is 0.140577 a⁴, and the energy here is −1/8 of it.
        double[] ends = [.. Regex.Match(desk.Text("solution.tex"), @"Energy, bounds +& \[\$(.*)\$, \$(.*)\$\]").Groups.Values
            .Skip(1).Select(end => double.Parse(end.Value, CultureInfo.InvariantCulture))];
        Assert.InRange(-0.140577 * 16 / 8, ends[0], ends[1]);
        Assert.Equal(solution.Adaptation.Count, Regex.Count(desk.Text("meshes.tex"), @"\\times"));
    }

    [Fact]
    public void A_solve_that_did_not_converge_says_so()
    {
        new LatexWriter().Write(
            desk.Result(Setup.Solve($"{Setup.Square(4)}, 'problem': {{ 'p': 3, 'f': 1 }}, 'maxIterations': 1")));

        Assert.Contains("Did not converge", desk.Text("solution.tex"));
    }

    /// <summary>The file, without the spaces that align it.</summary>
    private string Write(string[] columns, params object[][] rows)
    {
        new LatexWriter().WriteStudy(desk.Sweep(table: new StudyTable(columns, rows)));
        return Regex.Replace(desk.Text("sweep.tex"), "(?m)^ +| +(?= )", "").TrimEnd();
    }
}
