using System.Text;
using System.Xml.Linq;
using PxFramework.Plugins.Meshers.Files;
using PxFramework.Plugins.Writers.Vtu;
using PxFramework.Threading;

namespace PxFramework.Plugins.Tests.Meshers;

/// <summary>The groups of a mesh, through solution.vtu and back.</summary>
public sealed class SavedGroupsTests : IDisposable
{
    private const string Odd = " <AppendedData encoding=\"raw\">_ & ]]> 'é' \\ \n\t\0 流 😀 ";

    /// <summary>The unit square, cut into four at its centre.</summary>
    private static readonly Mesh Square = new(
        [0, 1, 1, 0, 0.5],
        [0, 0, 1, 1, 0.5],
        [0, 1, 4, 1, 2, 4, 2, 3, 4, 3, 0, 4],
        [
            new(Odd, 7, [0, 1, 1, 2]) { Default = BoundaryDefault.ZeroFlux },
            new(null, 0, [1, 2]),
            new("seam", null, [0, 4, 2, 4]),
            new("pin", null, [3, 3]) { Default = BoundaryDefault.Dirichlet },
        ],
        [new("all", null, [0, 1, 2, 3]), new(Odd, 5, [1, 2]), new(null, -1, [2, 3])])
    {
        Points = [new("well", 3, [4]), new(Odd, null, [0, 2])],
        HasExactShape = true,
    };

    private readonly Scratch scratch = new();
    private readonly RunResources run = new(1);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_group_comes_back_with_its_name_number_default_and_members(bool isCompressed)
    {
        Save(Square, isCompressed);

        Mesh mesh = Load();

        Assert.Equal(Boundaries(Square), Boundaries(mesh));
        Assert.Equal(Regions(Square), Regions(mesh));
        Assert.Equal(Points(Square), Points(mesh));
        Assert.True(mesh.HasExactShape);
        Assert.Empty(run.Warnings);
    }

    [Fact]
    public void The_polygon_that_stands_for_a_disc_does_not_come_back_as_exact()
    {
        Save(Setup.Mesh("'type': 'disc'"));

        Assert.Null(Load().HasExactShape);
    }

    [Fact]
    public void A_file_without_saved_groups_has_the_regions_of_its_cell_array()
    {
        Edit("pxGroups", array => array.Remove());

        Mesh mesh = Load();

        Assert.Equal([("1", 1, "0"), ("5", 5, "1")], Regions(mesh));
        Assert.Empty(mesh.Boundaries);
        Assert.Empty(run.Warnings);
    }

    [Fact]
    public void Groups_are_left_out_with_a_warning_when_the_cells_have_changed()
    {
        Edit("connectivity", array => Fill(array, [1, 2, 4, 0, 1, 4, 2, 3, 4, 3, 0, 4]));

        Mesh mesh = Load();

        Assert.Equal((0, 0, (bool?)null), (mesh.Boundaries.Count, mesh.Points.Count, mesh.HasExactShape));
        Assert.Contains("other cells than px wrote", Assert.Single(run.Warnings));
    }

    [Fact]
    public void Edited_labels_replace_the_regions_and_leave_the_boundaries()
    {
        Edit("region", array => Fill(array, [8, 8, 9, 9]));

        Mesh mesh = Load();

        Assert.Equal([("8", 8, "0 1"), ("9", 9, "2 3")], Regions(mesh));
        Assert.Equal(Boundaries(Square), Boundaries(mesh));
        Assert.Contains("another array 'region'", Assert.Single(run.Warnings));
    }

    [Fact]
    public void A_later_layout_is_left_out_with_a_warning()
    {
        EditList("\"version\":1", "\"version\":2");

        Assert.Empty(Load().Boundaries);
        Assert.Contains("update px", Assert.Single(run.Warnings));
    }

    [Theory]
    [InlineData("{\"version\"", "[\"version\"", "not a list of groups")]
    [InlineData("\"points\"", "\"dots\"", "not a list of groups")]
    [InlineData("\"number\":7", "\"number\":7.5", "not a list of groups")]
    [InlineData("\"seam\"", "\"\"", "no name")]
    [InlineData("zeroFlux", "robin", "neither dirichlet nor zeroFlux")]
    [InlineData("\"seam\",\"count\":4", "\"seam\",\"count\":3", "'seam' do not fit")]
    [InlineData("\"seam\",\"count\":4", "\"seam\",\"count\":400", "'seam' do not fit")]
    [InlineData("\"all\",\"count\":4", "\"all\",\"count\":9", "'all' do not fit")]
    [InlineData("\"all\",\"count\":4", "\"all\",\"count\":3", "longer than its groups")]
    [InlineData("\"membersHash\":", "\"membersHash\":0,\"was\":", "has changed")]
    public void Damaged_groups_are_refused_with_the_place_and_a_remedy(string text, string damage, string fault)
    {
        EditList(text, damage);

        Setup.Refused(Load, "solution.vtu, line", fault, "delete the array pxGroups");
    }

    public void Dispose()
    {
        run.Dispose();
        scratch.Dispose();
    }

    private static string Text(ReadOnlySpan<int> members) => string.Join(' ', members.ToArray());

    private static (string, int?, BoundaryDefault, string)[] Boundaries(Mesh mesh) =>
        [.. mesh.Boundaries.Select(group => (group.Name, group.Number, group.Default, Text(group.Edges)))];

    private static (string, int?, string)[] Regions(Mesh mesh) =>
        [.. mesh.Regions.Select(group => (group.Name, group.Number, Text(group.Triangles)))];

    private static (string, int?, string)[] Points(Mesh mesh) =>
        [.. mesh.Points.Select(group => (group.Name, group.Number, Text(group.Vertices)))];

    private static void Fill(XElement array, int[] numbers)
    {
        array.SetAttributeValue("format", "ascii");
        array.SetAttributeValue("NumberOfTuples", numbers.Length);
        array.Value = Text(numbers);
    }

    private void EditList(string text, string replacement) => Edit("pxGroups", array =>
    {
        string json = Encoding.UTF8.GetString(Convert.FromBase64String(array.Value).AsSpan(sizeof(long)));
        Fill(array, [.. Encoding.UTF8.GetBytes(json.Replace(text, replacement))]);
    });

    private void Edit(string name, Action<XElement> edit)
    {
        Save(Square);
        var document = XDocument.Load(scratch["solution.vtu"]);
        edit(document.Descendants("DataArray").Single(array => (string)array.Attribute("Name") == name));
        document.Save(scratch["solution.vtu"]);
    }

    private void Save(Mesh mesh, bool isCompressed = false)
    {
        var zeros = new double[mesh.TriangleCount];
        var solution = new Solution(mesh, new double[mesh.VertexCount], new(zeros)) { Flux = (zeros, zeros, 0) };
        var grid = new VtuGrid(solution, isCompressed);
        using FileStream file = File.Create(scratch["solution.vtu"]);
        if (isCompressed)
        {
            new ZlibEncoding(file, run).Write(grid);
        }
        else
        {
            Base64Encoding.Write(grid, file);
        }
    }

    private Mesh Load() => new FileMesher(new() { Path = scratch["solution.vtu"] }).CreateMesh(new MeshContext(run));
}
