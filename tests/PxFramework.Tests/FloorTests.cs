using System.Text.RegularExpressions;

namespace PxFramework.Tests;

/// <summary>Reads which of the host's folders name each other's types.</summary>
public sealed class FloorTests
{
    private static readonly string Host = Repository.PathOf("src", "PxFramework");

    private static readonly (string Folder, string Namespace, string Code)[] Files =
    [
        .. from path in Directory.GetFiles(Host, "*.cs", SearchOption.AllDirectories)
           let parts = Path.GetRelativePath(Host, path).Split(Path.DirectorySeparatorChar)
           where parts[0] is not ("bin" or "obj")
           let code = Regex.Replace(File.ReadAllText(path), "//.*", "")
           select (string.Join('/', parts[..^1].Take(2)), Regex.Match(code, @"namespace ([\w.]+)").Groups[1].Value, code),
    ];

    private static readonly ILookup<string, string> Uses = (
        from owner in Files
        from Match type in Regex.Matches(owner.Code, @"^(?:internal|public) (?:[a-z]+ )*(?:class|struct|record|enum|interface) (\w+)", RegexOptions.Multiline)
        from user in Files
        where user.Folder != owner.Folder && Names(user.Code, owner.Namespace, type.Groups[1].Value)
        select (User: user.Folder, Owner: owner.Folder)).Distinct().ToLookup(use => use.User, use => use.Owner);

    [Fact]
    public void Every_folder_is_on_one_of_the_two_floors() =>
        Assert.Equal(["", "Hosting", "Numerics"], Files.Select(file => file.Folder.Split('/')[0]).Distinct().Order());

    [Fact]
    public void The_numerics_know_nothing_of_hosting_or_configuration()
    {
        Assert.Contains("Numerics/Steps", Uses["Numerics/Solving"]);
        Assert.All(Files.Where(file => file.Folder.StartsWith("Numerics", StringComparison.Ordinal)), file =>
        {
            Assert.All(Uses[file.Folder], used => Assert.StartsWith("Numerics/", used, StringComparison.Ordinal));
            Assert.DoesNotMatch(@"Microsoft\.Extensions|System\.Text\.Json", file.Code);
        });
    }

    [Fact]
    public void No_folder_uses_one_that_leads_back_to_it() => Assert.All(Uses, folder =>
    {
        HashSet<string> reached = [.. folder];
        while (reached.SelectMany(next => Uses[next]).Except(reached).ToList() is [_, ..] further)
        {
            reached.UnionWith(further);
        }

        Assert.DoesNotContain(folder.Key, reached);
    });

    private static bool Names(string code, string space, string type) =>
        code.Contains(type, StringComparison.Ordinal)
        && (code.Contains($"{space.Split('.')[^1]}.{type}", StringComparison.Ordinal)
            || ((space == "PxFramework" || code.Contains($"using {space};", StringComparison.Ordinal)) && Regex.IsMatch(code, $@"(?<![\w.""]){type}\b")));
}
