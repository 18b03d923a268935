using System.Text.RegularExpressions;

namespace PxFramework.Cli.Tests;

public partial class DocumentationTests
{
    private static readonly string[] Pages = [Repository.PathOf("README.md"), .. Directory.GetFiles(Repository.PathOf("docs"), "*.md")];

    [Fact]
    public void Every_C_sharp_block_is_a_sample_file_that_is_compiled()
    {
        string[] blocks = [.. Pages.SelectMany(page => CSharpBlock().Matches(File.ReadAllText(page))).Select(match => match.Groups[1].Value)];

        Assert.NotEmpty(blocks);
        Assert.Empty(blocks.Except(Directory.GetFiles(Repository.PathOf("samples"), "*.cs", SearchOption.AllDirectories).Select(File.ReadAllText)));
    }

    [Fact]
    public void The_library_sample_finds_the_peak_of_example_5() =>
        Assert.Matches(
            "^max u = 0[.,]68888", Command.Run("dotnet", Path.Combine(Px.BuildFolder("samples", "Library"), "Library.dll")).Expect(0).Output);

    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading() => Assert.All(Pages, page => Assert.All(Link().Matches(File.ReadAllText(page)), link =>
    {
        string target = Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value);
        Assert.True(File.Exists(target), target);
        if (link.Groups[2].Success)
        {
            Assert.Contains(link.Groups[2].Value, File.ReadLines(target)
                .Where(line => line.StartsWith('#')).Select(line => line.TrimStart('#', ' ').Replace("\"", "").Replace(' ', '-').ToLowerInvariant()));
        }
    }));

    [Fact]
    public void Every_component_and_option_is_in_the_manual()
    {
        string manual = string.Concat(Pages.Select(File.ReadAllText));

        Assert.All(
            Px.Run("plugins", "--json").Json.GetProperty("components").EnumerateArray()
                .SelectMany(component => component.GetProperty("options")
                    .EnumerateArray().Select(option => option.GetProperty("key")).Append(component.GetProperty("name"))),
            name => Assert.Matches($"[`\"]{name.GetString()}[`\"]", manual));
    }

    [GeneratedRegex("```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CSharpBlock();

    [GeneratedRegex(@"\]\((?!https:)([^)#]+)(?:#([^)]+))?\)")]
    private static partial Regex Link();
}
