using System.Reflection;
using System.Runtime.CompilerServices;
using System.Xml.Linq;
using Microsoft.Extensions.DependencyInjection;
using PxFramework.Composition;
using PxFramework.Configuration;
using PxFramework.Plugins.Data;
using PxFramework.Plugins.Meshers;

namespace PxFramework.Tests;

public class DependencyTests
{
    private static readonly Assembly[] Plugins =
        [.. Directory.GetDirectories(Repository.PathOf("plugins"), "PxFramework.Plugins.*")
            .Select(Path.GetFileName).Except(["PxFramework.Plugins"]).Select(Assembly.Load)];

    [Fact]
    public void The_contracts_know_neither_the_host_nor_a_plugin() => Assert.Empty(OurReferences(typeof(IPlugin).Assembly));

    [Fact]
    public void The_host_references_only_the_contracts() => Assert.Equal(["PxFramework.Abstractions"], OurReferences(typeof(Problem).Assembly));

    [Fact]
    public void A_plugin_references_only_the_contracts()
    {
        Assert.NotEmpty(Plugins);
        Assert.All(Plugins, plugin => Assert.Equal(
            ["PxFramework.Abstractions"],
            OurReferences(plugin).Except(plugin == typeof(MeshersPlugin).Assembly ? ["PxFramework.Plugins.Data"] : [])));
    }

    [Fact]
    public void The_meshers_bring_the_data_sources_and_no_second_copy_of_them()
    {
        IServiceCollection alone = new ServiceCollection();
        new MeshersPlugin().Register(alone);
        IServiceCollection both = new ServiceCollection()
            .AddPlugins(typeof(DataPlugin).Assembly.Location)
            .AddPlugins(typeof(MeshersPlugin).Assembly.Location);

        Assert.All([alone, both], services =>
        {
            using var catalog = new Catalog(services);
            Assert.Equal(["table", "image", "solution"], catalog.Of(ComponentKind.Data).Select(component => component.Name));
        });
    }

    [Fact]
    public void The_default_plugins_see_no_more_of_the_contracts_than_anyone()
    {
        IEnumerable<string> friends = XDocument.Load(Repository.PathOf("src/PxFramework.Abstractions/PxFramework.Abstractions.csproj"))
            .Descendants("InternalsVisibleTo").Select(friend => friend.Attribute("Include").Value);

        Assert.Empty(friends.Intersect(Plugins.Select(plugin => plugin.GetName().Name)));
    }

    [Fact]
    public void The_command_sees_only_what_is_public() =>
        Assert.All([typeof(IPlugin).Assembly, typeof(Solver).Assembly], assembly =>
        Assert.DoesNotContain(assembly.GetCustomAttributes<InternalsVisibleToAttribute>(), friend =>
            friend.AssemblyName == "px"));

    [Fact]
    public void The_loop_fits_on_a_screen_and_names_no_component()
    {
        string[] lines =
            File.ReadAllLines(Repository.PathOf("src/PxFramework/Numerics/Solving/DecompositionCoordination.cs"));
        using var catalog = new Catalog(Setup.Services());

        Assert.InRange(lines.Length, 1, 55);
        Assert.All(ComponentKind.All.SelectMany(catalog.Of), component =>
            Assert.DoesNotContain(lines, line => line.Contains(component.Implementation.Name) || line.Contains($"\"{component.Name}\"")));
    }

    private static string[] OurReferences(Assembly assembly) =>
        [.. assembly.GetReferencedAssemblies()
            .Select(reference => reference.Name).Where(name => name == "px" || name.StartsWith("PxFramework", StringComparison.Ordinal))];
}
