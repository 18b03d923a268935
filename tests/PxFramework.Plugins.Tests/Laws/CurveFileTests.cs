using System.Text;
using PxFramework.Plugins.Laws;

namespace PxFramework.Plugins.Tests.Laws;

public sealed class CurveFileTests : IDisposable
{
    private readonly Scratch scratch = new();

    [Theory]
    [InlineData("0.5 100\n1.5 300\n2 900")]
    [InlineData("B,H\n0,0\n0.5,100\n1.5,300\n2,900\n")]
    [InlineData("H [A/m];B (T)\r\n100;0,5\r\n300;1,5\r\n900;2\r\n;\r\n")]
    [InlineData("M19 steel\nH (A/m) B (T)\n100 0.5\n300 1.5\n900 2")]
    [InlineData("# H B\n1e2 0.5\n3e2 1.5\n9e2 2")]
    [InlineData("H\tB\nA/m\tT\n100\t0.5\n300\t1.5\n900\t2")]
    [InlineData("Field strength H,mu (H/m),Flux density B\n100,5,0.5\n300,5,1.5\n900,2,2")]
    [InlineData("H_A_per_m,B/H,B/T\n100,5,0.5\n300,5,1.5\n900,2,2")]
    [InlineData("sample,H,B\nfirst,100,0.5\nlost,200,\nsecond,300,1.5\nthird,900,2")]
    [InlineData(",rate,stress\n0,0.5,100\n1,1.5,300\n2,2,900")]
    [InlineData("flux,t\n100,0.5\n300,1.5\n900,2")]
    [InlineData("1 0.5 100\n2 1.5 300\n3 2 900")]
    [InlineData("0 0.5 1.5 2\n0 100 300 900")]
    [InlineData("# name: curve\n# type: matrix\n# rows: 3\n# columns: 2\n 0.5 100\n 1.5 300\n 2 900\n")]
    [InlineData("stress (Pa),heat,rate\n100,7,0.5\n300,7,1.5\n900,7,2", "Rate", "stress")]
    [InlineData("100 7 0.5\n300 7 1.5\n900 7 2", "3", "1")]
    [InlineData("B,H\n100,0.5\n300,1.5\n900,2", "H", "B")]
    public void Every_spelling_gives_the_same_curve(string text, params string[] columns)
    {
        foreach (Encoding encoding in (Encoding[])[Encoding.ASCII, Encoding.UTF8, Encoding.Unicode])
        {
            string path = scratch.Write("curve.csv", [.. encoding.Preamble, .. encoding.GetBytes(text)]);
            Polyline curve = CurveFile.Read(path, columns.Length == 0 ? null : columns, "problem.law");

            Assert.Equal([50, 200, 600, 2100], ((double[])[0.25, 1, 1.75, 3]).Select(t => curve.At(t).Excess));
        }
    }

    [Theory]
    [InlineData("B,H\n0.5,100\n\n1.5,90", "line 4", "never fall")]
    [InlineData("B,H\n1.5,300\n1,\n0.5,100", "line 4", "sort the pairs")]
    [InlineData("B,H\n0.5,100\n1.5,3 kA", "line 3", "no units")]
    [InlineData("a,b,c\n1,2,3\n2,3,4", "'a', 'b', 'c'", "problem.law.columns")]
    [InlineData("H,J\n100,0.5\n300,1.5", "'h', 'j'", "problem.law.columns")]
    [InlineData("4 2 3\n5 3 4\n7 4 5", "line 1", "problem.law.columns")]
    [InlineData("Field H Induction B\n100 0.5\n300 1.5", "line 2", "one word")]
    [InlineData("H (A/m),B (T)\n100,\n300,", "line 2", "both t and the flux")]
    [InlineData("H\n100\n300", "'h'", "give two")]
    [InlineData("B,H\n", "no row", "one pair to a row")]
    [InlineData("B;H\n1;1.200\n2;3.400", "line 2", "thousands separator")]
    public void A_mistake_is_refused_with_its_place_and_a_remedy(string text, string place, string remedy) =>
        Setup.Refused(() => CurveFile.Read(scratch.Write("curve.csv", text), null, "problem.law"), "curve.csv", place, remedy);

    [Fact]
    public void A_NumPy_array_gives_its_rows()
    {
        string path = scratch.Write("curve.npy", Data.Arrays.Npy("<f8", 2, 0.5, 100, 1.5, 300));

        Assert.Equal(200, CurveFile.Read(path, null, "problem.law").At(1).Excess);
    }

    [Fact]
    public void A_column_that_is_not_there_is_refused_with_those_that_are() => Setup.Refused(
        () => CurveFile.Read(scratch.Write("curve.csv", "B,H\n1,2"), ["B", "M"], "problem.law"), "'b', 'h'", "problem.law.columns");

    [Fact]
    public void A_slope_of_one_carries_the_flux_that_the_file_gives_for_it()
    {
        string path = scratch.Write("curve.csv", "H,B\n100,0.5\n300,1.5\n900,2").Replace('\\', '/');

        Solution solution =
            Setup.Converged($"{Setup.Square(4)}, 'problem': {{ 'g': 'x', 'law': {{ 'type': 'table', 'path': '{path}' }} }}");

        Near.Relative(200, solution.FluxOn(0).X, 1e-5);
    }

    public void Dispose() => scratch.Dispose();
}
