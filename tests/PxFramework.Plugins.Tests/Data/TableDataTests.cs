extern alias DataSources;

using PxFramework.Plugins.Data;
using PxFramework.Threading;
using ColumnFile = DataSources::PxFramework.Tables.ColumnFile;

namespace PxFramework.Plugins.Tests.Data;

/// <summary>Most tables hold 1 + x + 2y + 4xy at the corners of [0, 1] × [0, 0.5].</summary>
public sealed class TableDataTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly RunResources run = new(1);

    [Theory]
    [InlineData("k,y,x\n5,0.5,1\n1,0,0\n2,0.5,0\n2,0,1")]
    [InlineData("\uFEFFA survey\r\nX (m);Y (m);Exponent\r\n0;0;1\r\n1;0;2\r\n0;0,5;2\r\n1;0,5;5\r\n")]
    [InlineData("Y (m) X (m) k [1]\n0 0 1\n0 1 2\n0.5 0 2\n0.5 1 5")]
    [InlineData("Water depth\tY (m)\tX (m)\n1\t0\t0\n2\t0\t1\n2\t0,5\t0\n5\t0,5\t1")]
    [InlineData("\ty\tx\tk\n0\t0\t0\t1\n1\t0\t1\t2\n2\t0.5\t0\t2\n3\t0.5\t1\t5")]
    [InlineData("# y x k\n0 0 1\n0 1 2\n0.5 0 2\n0.5 1 5")]
    [InlineData("site,lat,lon,k\nWell A,0,0,1\nWell B,0,1,2\nWell C,0.5,0,2\nWell D,0.5,1,5")]
    [InlineData("site,x,y,k\n\"North\npit\",0,0,1\nB,1,0,2\n\"Old\n\"\"well\"\"\",0,0.5,2\nD,1,0.5,5")]
    [InlineData("site,k %,y,x\nWell #1,1,0,0\nWell #2,2,0,1\nC,2,0.5,0 # checked, twice\nD,5,0.5,1")]
    [InlineData("flux_x,x,y,id\n1,0,0,7\n2,1,0,8\n2,0,0.5,9\n5,1,0.5,3")]
    [InlineData("x,y,a,K (m/s),note\n0,0,,1,\n1,0,?,2,ok\n0,0.5,7,2\n1,0.5,7,5,3", "k")]
    [InlineData("x\ty\ta\tk\n0\t0\t\t1\n1\t0\t7\t2\n0\t0.5\t\t2\n1\t0.5\t7\t5", "k")]
    [InlineData("0 0 9 1\n1 0 9 2\n0 0.5 9 2\n1 0.5 9 5", "4")]
    [InlineData("#,y,x,k\n8,0,0,1\n9,0,1,2\n10,0.5,0,2\n11,0.5,1,5")]
    [InlineData("# y x k\n# m m m/s\n0 0 1\n0 1 2\n0.5 0 2\n0.5 1 5")]
    [InlineData("N,E,Z\n0,0,1\n0,1,2\n0.5,0,2\n0.5,1,5")]
    [InlineData("UTM Northing,UTM Easting,k\n0,0,1\n0,1,2\n0.5,0,2\n0.5,1,5")]
    [InlineData("k,decimalLatitude,decimalLongitude\n1,0,0\n2,0,1\n2,0.5,0\n5,0.5,1")]
    [InlineData("k,Points:0,Points:1,Points:2\n1,0,0,0\n2,1,0,0\n2,0,0.5,0\n5,1,0.5,0")]
    [InlineData("well,x,y,k\n#8,0,0,1\n#9,1,0,2\n#10,0,0.5,2\n#11,1,0.5,5")]
    [InlineData("x,y,k,time\n0,0,1,2020-01-01 10:8\n1,0,2,2020-01-01 10:9\n0,0.5,2,2020-01-01 10:10\n1,0.5,5,2020-01-01 10:11")]
    [InlineData("at,x,y,k\n8 Elm St; 2,0,0,1\n9 Elm St; 2,1,0,2\n10 Elm St; 2,0,0.5,2\n11 Elm St; 2,1,0.5,5")]
    [InlineData("Date;Well ID;x;y;k\n1.2.2020;8;0;0;1\n1.2.2020;9;1;0;2\n1.2.2020;10;0;0.5;2\n1.2.2020;11;1;0.5;5")]
    [InlineData("year,x,y,k\n2020,0,0,1\n2020,1,0,2\n2020,0,0.5,2\n2020,1,0.5,5")]
    [InlineData("x y k\n0 0 1\n1 0 2\n0 0.5 2\n1 0.5 5\n#1 1 9\nEnd\n")]
    public void A_grid_is_bilinear_however_it_is_spelt(string text, string column = null)
    {
        Assert.Equal(1 + 0.25 + 2 * 0.1 + 4 * 0.025, Load(text, column).At(0.25, 0.1), 1e-15);
        Assert.Empty(run.Warnings);
    }

    [Theory]
    [InlineData("0 0 1\n1 0 2\n0 0.5 2\n1 0.5 5")]
    [InlineData("r,z,k\n0,0,1\n1,0,2\n0,0.5,2\n1,0.5,5")]
    [InlineData("1 0 0 1\n2 1 0 2\n3 0 0.5 2\n4 1 0.5 5")]
    [InlineData("0 1 0 1\n0 0 0.5 0.5\n1 2 2 5")]
    [InlineData("# name: k\n# type: matrix\n# rows: 4\n# columns: 3\n 0 0 1\n 1 0 2\n 0 0.5 2\n 1 0.5 5\n")]
    [InlineData("A8,0,0,1\nA9,1,0,2\nA10,0,0.5,2\nA11,1,0.5,5")]
    [InlineData("0,0,1,2020-01-8\n1,0,2,2020-01-9\n0,0.5,2,2020-01-10\n1,0.5,5,2020-01-11")]
    public void Columns_taken_by_position_get_a_warning_with_their_ranges(string text)
    {
        Assert.Equal(1.55, Load(text).At(0.25, 0.1), 1e-15);
        Assert.Matches("by position: x is .*from 0 to 1; y is .*from 0 to 0.5; .*from 1 to 5", Assert.Single(run.Warnings));
    }

    [Theory]
    [InlineData("1 0 0\n2 0 1\n2 0.5 0\n5 0.5 1", "3", "2", "1")]
    [InlineData("k,z (ft),r (ft)\n1,0,0\n2,0,1\n2,0.5,0\n5,0.5,1", "r", "z", "k")]
    public void Named_columns_need_no_warning(string text, params string[] columns)
    {
        IDataField field = new TableData(new() { Path = scratch.Write("k.csv", text), Columns = columns }).Load(run);

        Assert.Equal(1.55, field.At(0.25, 0.1), 1e-15);
        Assert.Empty(run.Warnings);
    }

    [Fact]
    public void The_column_of_values_is_never_a_coordinate()
    {
        IDataField field = Load("flux_x,r,z\n1,0,0\n2,1,0\n2,0,0.5\n5,1,0.5", "flux_x");

        Assert.Contains("x is 'r', from 0 to 1; y is 'z', from 0 to 0.5; the value is 'flux_x'", field.Description);
        Setup.Refused(() => Load("x,y,k\n0,0,1\n1,0,2\n0,1,2", "y"), "columns");
    }

    [Theory]
    [InlineData("x,y,k\nkm,km,m/s\n0,0,1\n1,0,2\n0,1,2", "1 km = 1000 m")]
    [InlineData("x,y,k\n0,0,1\n1,0,2\n0,1,2\n1,1,-9999", "line 5 has the value -9999")]
    [InlineData("id,x,y,k\n1,0,0,1\n#2,1,1,7\n3,1,0,2\n4,0,1,2", "line 3 is taken for a comment")]
    [InlineData("Data\tx\ty\tk\tnote\n7\t0\t0\t1\n7\t1\t0\t2\n7\t0\t1\t2", "more names", "k")]
    [InlineData("site,x,y,k\nA,0,0,1\nB,1,0,2\nC,0,1,2\nTotal,1,1,5", "line 5 has a label")]
    public void What_may_be_misread_gets_a_warning(string text, string words, string column = null)
    {
        Assert.Equal(2, Load(text, column).At(1, 0));
        Assert.Contains(words, Assert.Single(run.Warnings));
    }

    [Fact]
    public void A_usual_code_among_values_like_it_is_a_number()
    {
        Assert.Equal(999, Load("x,y,k\n0,0,999\n1,0,700\n0,1,950").At(0, 0));
        Assert.Empty(run.Warnings);
    }

    [Fact]
    public void The_code_for_no_value_leaves_a_gap()
    {
        string path = scratch.Write("k.csv", "x,y,k\n1,1,-1\n0,0,1\n2,0,3\n0,2,5\n2,2,7");

        Assert.Equal(4, new TableData(new() { Path = path, Missing = -1 }).Load(run).At(1, 1), 1e-15);
    }

    /// <summary>The grids hold x + 2y.</summary>
    [Theory]
    [InlineData("ncols 3\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 2\n7 9 11\n3 5 7\n")]
    [InlineData("NCOLS 3\r\nNROWS 2\r\nXLLCENTER 1\r\nYLLCENTER 1\r\nDX 2\r\nDY 4\r\n11 13\r\n15 3 5 7")]
    [InlineData("ncols 3\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 2\nNODATA_value -1\n7 -1 11\n3 5 7\n")]
    public void An_ESRI_grid_has_its_values_at_the_centres_from_the_top(string text) =>
        Assert.Equal(2.5 + 2 * 2, Load(text).At(2.5, 2), 1e-14);

    [Theory]
    [InlineData("ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\n1 2\n3 4", "without cellsize")]
    [InlineData("ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2\n3", "cut short")]
    [InlineData("ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2\n3 4 5", "line 7")]
    public void A_faulty_ESRI_grid_is_refused(string text, string words) => Setup.Refused(() => Load(text), "k.csv", words);

    [Fact]
    public void A_grid_may_have_any_spacing_and_row_order()
    {
        double[] lines = [0, 1e-3, 2e-3, 0.3, 0.31, 7];
        string[] rows = [.. lines.SelectMany(x => lines.Select(y => FormattableString.Invariant($"{x} {y} {x * x * y}")))];
        new Random(1).Shuffle(rows);

        IDataField field = Load(string.Join('\n', rows));

        // Between a and b, the chord of x² is (a + b) x − a b.
        Assert.Equal((0.302 * 0.1 - 0.0006) * 5, field.At(0.1, 5), 1e-14);
        Assert.Equal(343, field.At(7 + 1e-14, 7));
        Assert.Equal(double.NaN, field.At(7.001, 1));
        Assert.Equal(49, field.Nearest(8, 1), 1e-13);
    }

    [Theory]
    [InlineData("x,y,k\n1,1,\n0,0,1\n2,0,3\n0,2,5\n2,2,7", "line 2 has no value")]
    [InlineData("0 0 1\n2 0 3\n1 1 NaN\n0 2 5\n2 2 7", "line 3 has no value")]
    [InlineData("0 0 1\n2 0 3\n0 2 5\n2 2 7\n2 0 3", "line 5 repeats")]
    [InlineData("0 0 1\n4 0 5\n0 4 9\n4 0 5", "line 4 repeats")]
    public void Gaps_and_repeats_are_left_out_with_a_warning(string text, string words)
    {
        Assert.Equal(4, Load(text).At(1, 1), 1e-15);
        Assert.Contains($"k.csv, {words}", Assert.Single(run.Warnings, warning => !warning.Contains("by position")));
    }

    [Theory]
    [InlineData("0 0 1\n1 0 2\n0 1 2\n1 1 5\n1 0 3", "line 5", "line 2", "(1, 0)")]
    [InlineData("0 0 1\n1 0 2\n0 1 2\n1 0 3", "line 4", "line 2")]
    [InlineData("0.1 0.3 1\n0.2 0.6 2\n0.3 0.9 2\n0.7 2.1 2", "line 1", "one line")]
    [InlineData("0 0 1\n1 0 2", "at least three")]
    [InlineData("x,y,k\n0,0,1\n1,,2\n0,1,2", "line 3", "x or y is missing")]
    [InlineData("x,y,k\n0,0,1\n1,0,Inf\n0,1,2", "line 3", "'Inf'")]
    [InlineData("x,y,k\n0,0,1\n1,0,2 m\n0,1,2", "line 3", "'2 m'")]
    [InlineData("x,y,k\nO,0,1\n1,0,2\n0,1,2\n1,1,2", "line 2", "neither a heading")]
    [InlineData("x y k\n0 0 1\n1 2\n0 1 2", "line 3", "NaN")]
    [InlineData("x,y,a,b\n0,0,,1\n1,0,1,2\n0,1,1,2", "'a', 'b'", "column")]
    [InlineData("id,x,y\n1,0,0\n2,1,0\n3,0,1", "none starts with a value")]
    [InlineData("0 0 1 1\n1 0 2 1\n0 1 2 1\n1 1 2 1", "4 numbers")]
    public void A_faulty_table_is_refused_with_the_place(string text, params string[] words) =>
        Setup.Refused(() => Load(text), ["k.csv", .. words]);

    [Fact]
    public void A_NumPy_array_may_have_gaps()
    {
        string path = scratch.Write("k.npy", Arrays.Npy(">f4", 3, 0, 0, 1, 2, 0, 3, 1, 1, double.NaN, 0, 2, 5));

        Assert.Equal(2.5, new TableData(new() { Path = path }).Load(run).At(0.5, 0.5));
        Assert.Contains("row 3", run.Warnings[0]);
    }

    [Fact]
    public void Rows_beyond_the_limit_are_refused() =>
        Setup.Refused(
            () => ColumnFile.Read(
                scratch.Write("k.csv", "0 0 1\n1 0 1\n0 1 1\n1 1 1"), new SampleColumns("k.csv", null), maxRows: 3),
            "limit of 3 rows");

    public void Dispose()
    {
        run.Dispose();
        scratch.Dispose();
    }

    private IDataField Load(string text, string column = null) =>
        new TableData(new() { Path = scratch.Write("k.csv", text), Column = column }).Load(run);
}
