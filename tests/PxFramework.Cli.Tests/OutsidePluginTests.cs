namespace PxFramework.Cli.Tests;

public sealed class OutsidePluginTests : IDisposable
{
    private readonly Scratch scratch = new();

    private string Acme => scratch["mine/Acme/Acme.dll"];

    [Theory]
    [InlineData("mine")]
    [InlineData("mine/Acme/")]
    [InlineData("mine/Acme/Acme.dll")]
    public void A_plugin_loads_from_a_DLL_its_folder_or_a_folder_of_folders_and_is_shown(string place)
    {
        Dlls.Criterion(Acme, "acme");
        string layer = scratch.Write("layer.json", $$"""{ "plugins": ["{{place}}"], "stopping": "ACME" }""");

        Command run = Px.Solve([.. Px.Small, layer, "--plugins", scratch[place]]).Expect(0, $"loaded outside plugin {Acme}");

        Assert.Equal([Acme], run.Json.GetProperty("outsidePlugins").EnumerateArray().Select(dll => dll.GetString()));
        Assert.Contains($"acme  [{Acme}]", Px.Run("plugins", "--plugins", scratch[place]).Output);
    }

    [Fact]
    public void A_plugin_takes_a_logger_the_configuration_and_options_even_with_its_own_copies_of_their_assemblies()
    {
        string[] services =
            [.. Directory.GetFiles(Path.GetDirectoryName(Px.Dll), "Microsoft.Extensions.*.dll")
                .Where(dll => !dll.Contains("Injection"))];
        Dlls.Compile(Acme, """
            using Microsoft.Extensions.Configuration; using Microsoft.Extensions.Logging; using Microsoft.Extensions.Options; using PxFramework;
            public class Own { public int Count { get; set; } }
            public class Other { public string Word { get; set; } }
            public class Entry : IPlugin
            {
                public void Register(IServiceCollection s) =>
                    s.Configure<Other>(other => other.Word = "set").AddComponent<IStoppingCriterion, Part, Own>("acme", "A test component.");
            }
            public class Part(ILogger<Part> log, IConfiguration configuration, IOptions<Own> own, IOptions<Other> other) : IStoppingCriterion
            {
                public StopDecision Check(IterationState s)
                {
                    log.LogWarning("heard {Iteration}", s.Iteration);
                    log.LogDebug("hidden");
                    return StopDecision.GiveUp($"{configuration["mesh:cells"]} {own.Value.Count} {other.Value.Word}");
                }
            }
            """, [Dlls.Contracts, .. services]);
        Array.ForEach(services, dll => File.Copy(dll, scratch[$"mine/Acme/{Path.GetFileName(dll)}"]));

        Command run = Px.Solve([.. Px.Small, "--plugins", Acme, "--set", "stopping=acme", "--set", "stopping.count=7"])
            .Expect(1, "warning: Part: heard 1");

        Assert.Equal("12 7 set", run.Json.GetProperty("reason").GetString());
        Assert.DoesNotContain("hidden", run.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_plugin_can_use_a_named_culture_while_px_keeps_its_own_numbers()
    {
        Dlls.Criterion(Acme, "acme", """1.5.ToString(new System.Globalization.CultureInfo("de-DE"))""");
        string layer = scratch.Write("layer.json", """{ "plugins": "mine", "stopping": "acme" }""");

        Command run =
            Command.Finish(Px.Start(null, ["solve", .. Px.Small, layer, "--no-output"], ("LC_ALL", "de_DE.UTF-8")))
                .Expect(0);

        Assert.StartsWith("Converged: 1,5.", run.Output, StringComparison.Ordinal);
        Assert.Contains("0 to 0.6", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Nothing_is_loaded_from_a_place_that_the_user_did_not_name()
    {
        Dlls.Criterion(scratch["plugins/Acme/Acme.dll"], "acme");

        Assert.DoesNotContain("acme", Px.In(scratch, "plugins").Expect(0).Output);
    }

    [Fact]
    public void A_stray_copy_of_the_contracts_and_native_or_unrelated_DLLs_do_no_harm()
    {
        Dlls.Criterion(Acme, "acme");
        File.Copy(Dlls.Contracts, scratch["mine/Acme/PxFramework.Abstractions.dll"]);
        File.Copy(Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location), "*clrjit*")[0], scratch["mine/Acme/native.dll"]);
        Dlls.Dependency(scratch["mine/Acme"], 1);
        scratch.Write("mine/empty.dll", "");

        Assert.Equal("small", Reason("acme"));
    }

    [Fact]
    public void Two_plugins_each_get_their_own_version_of_a_dependency()
    {
        Dlls.Criterion(Acme, "one", "Dependency.Name", Dlls.Dependency(scratch["mine/Acme"], 1));
        Dlls.Criterion(scratch["mine/Other/Other.dll"], "two", "Dependency.Name", Dlls.Dependency(scratch["mine/Other"], 2));

        Assert.Equal("version 1, and version 2", Reason("""{ "type": "all", "criteria": ["one", "two"] }"""));
    }

    [Fact]
    public void A_plugin_for_newer_contracts_is_refused()
    {
        string newer = Dlls.Compile(
            scratch["mine/Acme/PxFramework.Abstractions.dll"], """[assembly: System.Reflection.AssemblyVersion("99.0")] namespace PxFramework { public interface IPlugin { } }""");
        Dlls.Compile(Acme, "public class Entry : PxFramework.IPlugin { }", newer);

        With("stopping=residual").Expect(2, "Acme.dll", "99.0.0", "Update PxFramework");
    }

    [Fact]
    public void A_missing_dependency_is_named()
    {
        Dlls.Criterion(Acme, "acme", "Dependency.Name", Dlls.Dependency(scratch["elsewhere"], 1));

        With("stopping=acme").Expect(2, "Acme.dll needs Dependency", "dotnet publish");
    }

    [Fact]
    public void A_plugin_without_components_is_refused()
    {
        Dlls.Compile(Acme, "public class Entry : PxFramework.IPlugin { public void Register(IServiceCollection s) { } }", Dlls.Contracts);

        With("stopping=residual").Expect(2, "Acme.dll has no components", "AddComponent");
    }

    [Theory]
    [InlineData("mine/junk.dll", "not a .NET assembly")]
    [InlineData("mine", "no DLL that uses")]
    [InlineData("absent", "does not exist")]
    public void A_place_without_a_plugin_is_refused(string place, string words)
    {
        scratch.Write("mine/junk.dll", "MZ and no more");

        Px.Run("plugins", "--plugins", scratch[place]).Expect(2, scratch[place], words, "dotnet publish");
    }

    [Fact]
    public void A_duplicate_name_names_both_plugins()
    {
        Dlls.Criterion(Acme, "Residual");

        With("stopping=residual").Expect(2, "Acme.dll", "PxFramework.Plugins.Iteration", "rename one");
    }

    [Theory]
    [InlineData("rootFinder", "IRootFinder", "public double Solve(in RootEquation e) => throw new FormatException(\"boom\");", "boom")]
    [InlineData("rootFinder", "IRootFinder", "public double Solve(in RootEquation e) => double.NaN;", "returned NaN")]
    [InlineData("rootFinder", "IRootFinder",
        "public Part() => throw new FormatException(\"boom\"); public double Solve(in RootEquation e) => 0;", "boom")]
    [InlineData("linearSolver", "ILinearSolver",
        "public void Analyze(LinearSystem s) { } public void Factorize(LinearSystem s) { } public void Solve(LinearSystem s, ReadOnlySpan<double> b, Span<double> x) => x[3] = double.NaN;", "returned NaN")]
    [InlineData("stopping", "IStoppingCriterion",
        "public StopDecision Check(IterationState s) => throw new OperationCanceledException(\"boom\");", "boom")]
    [InlineData("penalty", "IPenalty",
        "public void Start(PenaltyContext c) => c.Penalty.Fill(double.NaN); public bool Review(PenaltyContext c) => false;", "NaN")]
    [InlineData("accelerator", "IAccelerator", "public void Next(AcceleratorContext c) => c.ZY[7] = double.NaN;", "returned NaN")]
    [InlineData("mesh", "IMesher", "public Mesh CreateMesh(MeshContext c) => new([0, 1, 0], [0, 0, 1], [0, 1, 5]);", "invalid mesh")]
    [InlineData("mesh", "IMesher", "public Mesh CreateMesh(MeshContext c) => null;", "no mesh")]
    public void A_failing_component_ends_the_run_and_is_named(string kind, string contract, string members, string words)
    {
        Dlls.Plugin(Acme, contract, "acme", members);

        With($"{kind}=acme").Expect(3, $"{kind} 'acme' from plugin Acme", words, "Choose another");
    }

    [Fact]
    public void A_root_finder_with_wrong_roots_never_gives_a_converged_result()
    {
        Dlls.Plugin(Acme, "IRootFinder", "acme", "public double Solve(in RootEquation e) => 0.9 * e.UpperBound;");

        With("rootFinder=acme", "maxIterations=300").Expect(1, "NOT CONVERGED");
    }

    [Fact]
    public void The_sample_plugin_solves_with_its_private_dependency() =>
        Assert.InRange(
            Px.Solve("samples/SamplePlugin/ring.json", "--plugins", Px.BuildFolder("samples", "SamplePlugin")).Expect(0)["errorMax"], 0, 1e-3);

    public void Dispose() => scratch.Dispose();

    private Command With(params string[] assignments) =>
        Px.Solve([scratch.Write("p.json", """{ "mesh": { "type": "rectangle", "cells": 12 }, "problem": { "p": 3, "f": 1 } }"""), "--plugins", scratch["mine"], .. assignments.SelectMany(assignment => new[] { "--set", assignment })]);

    private string Reason(string stopping) => With($"stopping={stopping}").Expect(0).Json.GetProperty("reason").GetString();
}
