using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.Extensions.DependencyInjection;

namespace PxFramework.Cli.Tests;

/// <summary>Compiles real plugin DLLs.</summary>
internal static class Dlls
{
    public static readonly string Contracts = typeof(IPlugin).Assembly.Location;

    private static readonly MetadataReference[] Platform =
    [
        .. Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location), "System.*.dll").Where(dll => !dll.Contains(".Native"))
            .Append(typeof(IServiceCollection).Assembly.Location).Select(dll => MetadataReference.CreateFromFile(dll)),
    ];

    public static string Compile(string path, string source, params string[] references)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        var result = CSharpCompilation.Create(
            Path.GetFileNameWithoutExtension(path),
            [CSharpSyntaxTree.ParseText($"using System; using Microsoft.Extensions.DependencyInjection; {source}")],
            [.. Platform, .. references.Select(dll => MetadataReference.CreateFromFile(dll))],
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary)).Emit(path);
        Assert.True(result.Success, string.Join('\n', result.Diagnostics));
        return path;
    }

    /// <summary>A plugin with one component, whose members are given.</summary>
    public static string Plugin(string path, string contract, string name, string members, params string[] references) => Compile(
        path,
        $$"""
        using PxFramework;
        public class Entry : IPlugin { public void Register(IServiceCollection s) => s.AddComponent<{{contract}}, Part>("{{name}}", "A test component."); }
        public class Part : {{contract}} { {{members}} }
        """,
        [Contracts, .. references]);

    public static string Criterion(string path, string name, string reason = "\"small\"", params string[] references) => Plugin(
        path, "IStoppingCriterion", name,
            $"public StopDecision Check(IterationState s) => s.RelativeChange < 1e-9 ? StopDecision.Converged({reason}) : default;", references);

    public static string Dependency(string folder, int version) => Compile(
        Path.Combine(folder, "Dependency.dll"),
        $$"""[assembly: System.Reflection.AssemblyVersion("{{version}}.0")] public static class Dependency { public static string Name => "version {{version}}"; }""");
}
