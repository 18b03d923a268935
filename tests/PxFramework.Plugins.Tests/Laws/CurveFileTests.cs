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
            Polyline curve = Read(path, columns.Length == 0 ? null : columns).Curve;

            Assert.Equal([50, 200, 600, 2100], ((double[])[0.25, 1, 1.75, 3]).Select(t => curve.At(t).Excess));
        }
    }

    [Theory]
    [InlineData("B,H\n0.5,100\n\n1.5,90", "line 4", "never fall")]
    [InlineData("B,H\n1.5,300\n1,\n0.5,100", "line 4", "sort the pairs")]
    [InlineData("B,H\n0.5,100\n1.5,3 kA", "line 3", "no units")]
    [InlineData("a,b,c\n1,2,3\n2,3,4", "'a', 'b', 'c'", "problem.law.columns")]
    [InlineData("H,J\n100,0.5\n300,1.5", "'H', 'J'", "problem.law.columns")]
    [InlineData("4 2 3\n5 3 4\n7 4 5", "line 1", "problem.law.columns")]
    [InlineData("Field H Induction B\n100 0.5\n300 1.5", "line 2", "one word")]
    [InlineData("H (A/m),B (T)\n100,\n300,", "line 2", "both t and the flux")]
    [InlineData("H\n100\n300", "'H'", "give two")]
    [InlineData("B,H\n", "no row", "one pair to a row")]
    [InlineData("B;H\n1;1.200\n2;3.400", "line 2", "thousands separator")]
    public void A_mistake_is_refused_with_its_place_and_a_remedy(string text, string place, string remedy) =>
        Setup.Refused(() => Read(scratch.Write("curve.csv", text)), "curve.csv", place, remedy);

    [Fact]
    public void A_NumPy_array_gives_its_rows()
    {
        string path = scratch.Write("curve.npy", Data.Arrays.Npy("<f8", 2, 0.5, 100, 1.5, 300));

        Assert.Equal(200, Read(path).Curve.At(1).Excess);
    }

    [Fact]
    public void A_column_that_is_not_there_is_refused_with_those_that_are() => Setup.Refused(
        () => Read(scratch.Write("curve.csv", "B,H\n1,2"), ["B", "M"]), "'B', 'H'", "problem.law.columns");

    [Fact]
    public void A_slope_of_one_carries_the_flux_that_the_file_gives_for_it()
    {
        string path = scratch.Write("curve.csv", "H,B\n100,0.5\n300,1.5\n900,2").Replace('\\', '/');

        Solution solution =
            Setup.Converged($"{Setup.Square(4)}, 'problem': {{ 'g': 'x', 'law': {{ 'type': 'table', 'path': '{path}' }} }}");

        Near.Relative(200, solution.FluxOn(0).X, 1e-5);
    }

    [Theory]
    [InlineData("Magnetic field strength (A/m),Flux density (T)")]
    [InlineData("A/m,T")]
    [InlineData("flux,gradient")]
    [InlineData("Field (A/m),Magnetic field (T)")]
    [InlineData("Feldstärke,Flussdichte")]
    [InlineData("Magnetizing force,Induction")]
    [InlineData("Shear Stress (Pa),Shear Rate (1/s)")]
    [InlineData("tau,gamma_dot")]
    [InlineData("[Pa],[s⁻¹]")]
    [InlineData("one,two\nA/m,T")]
    [InlineData("# H,B\n# A/m,T")]
    [InlineData("# Shear stress,Shear rate")]
    [InlineData("Heat flux (W/m²),Temperature gradient (K/m)")]
    public void The_flux_is_known_by_its_name_or_unit_when_it_comes_first(string header)
    {
        MeasuredCurve read = Read(scratch.Write("curve.csv", $"{header}\n100,0.5\n300,1.5\n900,2"));

        Assert.Equal(200, read.Curve.At(1).Excess);
        Assert.Empty(read.Warnings);
    }

    [Theory]
    [InlineData("Shear Rate (1/s),Viscosity (Pa.s)\n1,2\n4,1")]
    [InlineData("Viscosity,Shear Rate,Shear Stress\n9,1,2\n9,4,4")]
    [InlineData("Data:\tShear Rate\tShear Stress\tTorque\n1\t2\t9\n4\t4\t9")]
    [InlineData("Curve = Variable\n Real\n1 2\n4 4\nEnd\n")]
    public void A_flow_curve_gives_the_stress(string text) =>
        Assert.Equal(3, Read(scratch.Write("curve.csv", text)).Curve.At(2.5).Excess, 1e-15);

    [Theory]
    [InlineData("0.5 100\n2 900", "t is column 1, from 0.5 to 2; the flux is column 2, from 100 to 900")]
    [InlineData("one,two\n0.5,100\n2,900", "problem.law.columns")]
    [InlineData("H (kA/m),B (T)\n0.1,0.5\n0.9,2", "problem.law.scale to [1, 1000]")]
    [InlineData("H\tB\nOe\tkG\n1\t5\n9\t20", "[0.1, 79.57747]")]
    [InlineData("Shear rate,Viscosity [mPa·s]\n1,2\n4,1", "[1, 0.001]")]
    public void A_guess_or_a_foreign_unit_gets_a_warning(string text, string words) =>
        Assert.Contains(words, Assert.Single(Read(scratch.Write("curve.csv", text)).Warnings));

    [Theory]
    [InlineData(1, "", 200, false)]
    [InlineData(2, "", 900, false)]
    [InlineData(3, "", 2100, true)]
    [InlineData(3, ", 'finalSlope': '1 / 0.5'", 902, false)]
    public void Beyond_the_table_the_flux_has_the_final_slope_or_a_warning(int t, string option, double flux, bool warns)
    {
        string path = scratch.Write("curve.csv", "H (kA/m),B\n0.1,0.5\n0.3,1.5\n0.9,2").Replace('\\', '/');
        string law = $"'type': 'table', 'path': '{path}', 'scale': [1, 1000]{option}";

        Solution solution = Setup.Converged($"{Setup.Square(4)}, 'problem': {{ 'g': '{t} * x', 'law': {{ {law} }} }}");

        Near.Relative(flux, solution.FluxOn(0).X, 1e-4);
        Assert.Equal(warns, solution.Warnings.Any(warning => warning.Contains("problem.law.finalSlope")));
    }

    public void Dispose() => scratch.Dispose();

    private static MeasuredCurve Read(string path, string[] columns = null) =>
        CurveFile.Read(path, new TableLawOptions { Columns = columns }, "problem.law");
}
