using System.Text.Json;

namespace PxFramework.Cli.Tests;

/// <summary>
/// How the ranks find PETSc. Small C libraries stand in for other builds, and scripts for other launchers.
/// </summary>
public sealed class PetscLibraryTests : IDisposable
{
    /// <summary>
    /// Starts mpiexec as Open MPI starts a rank on another machine: with no variables of px's but OMPI_*.
    /// </summary>
    private const string Forgetful = """
        exec env -i PATH="$PATH" HOME="$HOME" $(env | grep '^OMPI_') mpiexec "$@"
        """;

    /// <summary>Starts one worker without MPI.</summary>
    private const string Direct = """
        while [ "$1" != -n ]; do shift; done
        shift 2
        exec "$@"
        """;

    /// <summary>Says that it has been loaded. Linked to the real PETSc, it serves as that.</summary>
    private const string Announcer = """
        #include <stdio.h>
        #include <stdlib.h>
        __attribute__((constructor)) static void announce(void) {
            printf("mock loaded, threads: %s\n", getenv("OMP_NUM_THREADS"));
            fflush(stdout);
        }
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [SkippableTheory]
    [InlineData(null, "threads: 1")]
    [InlineData("3", "threads: 3")]
    public void Ranks_get_px_s_variables_from_a_launcher_that_clears_the_environment(string? threads, string words)
    {
        string needed = Compile("needs/libneeded.so", "int needed;");
        Compile("petsc/arch/lib/libpetsc.so", Announcer, Mpi.Require(), $"-L{Path.GetDirectoryName(needed)}", "-lneeded");

        Command px = Solve(
            Config(Forgetful, ranks: 2),
            ("PETSC_DIR", scratch["petsc"]),
            ("PETSC_ARCH", "arch"),
            ("PETSC_OPTIONS", "-ksp_type gmres -ksp_view"),
            ("LD_LIBRARY_PATH", scratch["needs"]),
            ("OMP_NUM_THREADS", threads));

        px.Expect(0, words, "type: gmres", "2 MPI processes");
    }

    [SkippableFact]
    public void A_variable_that_the_launcher_sets_for_the_ranks_stands()
    {
        string library = Compile("libmock.so", Announcer, Mpi.Require());

        Solve(Config("exec mpiexec -x OMP_NUM_THREADS=2 \"$@\"", library)).Expect(0, "threads: 2");
    }

    [SkippableFact]
    public void A_library_s_path_is_relative_to_its_configuration()
    {
        Compile("case/lib/libmock.so", Announcer, Mpi.Require());

        Solve(Config(Forgetful, "lib/libmock.so")).Expect(0, "mock loaded");
    }

    [SkippableFact]
    public void A_bare_name_goes_to_the_loader()
    {
        Compile("elsewhere/libmock.so", Announcer, Mpi.Require());

        Solve(Config(Forgetful, "libmock.so"), ("LD_LIBRARY_PATH", scratch["elsewhere"])).Expect(0, "mock loaded");
    }

    [SkippableFact]
    public void A_path_into_a_missing_folder_does_not_go_to_the_loader()
    {
        string library = $"./{Path.GetFileName(Mpi.Require())}";

        Solve(Config(Direct, library)).Expect(2, "no PETSc library", library[2..]);
    }

    // PetscDataType numbers double 1, complex 2, float 5 and PetscInt 16.
    [SkippableTheory]
    [InlineData(1, 1, 8, "built with 64-bit indices.")]
    [InlineData(2, 1, 4, "built with complex numbers.")]
    [InlineData(5, 5, 4, "built with single precision.")]
    [InlineData(2, 5, 8, "built with complex numbers and single precision and 64-bit indices.")]
    public void A_build_with_other_numbers_is_refused_for_what_it_is(int scalar, int real, int indexBytes, string words)
    {
        string library = Compile("libpetsc.so", $$"""
            #include <stddef.h>
            int KSPSolve(void) { return 0; }
            int PetscDataTypeFromString(const char *name, int *type, int *found) {
                *type = name[0] == 's' ? {{scalar}} : name[0] == 'r' ? {{real}} : 16;
                *found = 1;
                return 0;
            }
            int PetscDataTypeGetSize(int type, size_t *bytes) {
                *bytes = type == 16 ? {{indexBytes}} : type == 5 ? 4 : 8;
                return 0;
            }
            """);

        Solve(Config(Direct, library)).Expect(2, library, words, "real doubles and 32-bit indices");
    }

    [SkippableTheory]
    [InlineData("../lib/libpetsc.so")]
    [InlineData("libpetsc.so")]
    public void A_missing_dependency_is_named(string library)
    {
        CompileWithoutItsDependency();

        Command px = Solve(Config(Direct, library), ("LD_LIBRARY_PATH", scratch["lib"]));

        px.Expect(2, "libpetsc.so cannot be loaded", "libgone.so", "LD_LIBRARY_PATH");
    }

    [SkippableFact]
    public void A_broken_PETSC_DIR_is_passed_over_with_a_warning()
    {
        Mpi.Require();
        CompileWithoutItsDependency();

        Command px = Solve(Config(Forgetful), ("PETSC_DIR", scratch.Folder), ("PETSC_ARCH", null));

        px.Expect(0, "warning: PETSc is taken from libpetsc_real", "libgone.so");
    }

    [SkippableFact]
    public void Another_library_is_not_taken_for_PETSc() =>
        Solve(Config(Direct, Compile("libother.so", "int other;"))).Expect(2, "libother.so is not PETSc");

    private static Command Solve(string config, params (string, string)[] environment) =>
        Command.Finish(Px.Start(null, ["solve", config, "--json", "--no-output"], environment));

    private string Config(string launcher, string library = null, int ranks = 1)
    {
        var solver = new Dictionary<string, object>
        {
            ["type"] = "petsc",
            ["ranks"] = ranks,
            ["launcher"] = "sh",
            ["launcherArguments"] = Mpi.Loopback.Prepend(scratch.Write("launcher.sh", launcher)),
        };
        if (library is not null)
        {
            solver["library"] = library;
        }

        var config = new { mesh = new { type = "rectangle", cells = 6 }, problem = new { p = 2, f = 1 }, linearSolver = solver };
        return scratch.Write("case/config.json", JsonSerializer.Serialize(config));
    }

    private string Compile(string name, string code, params string[] libraries)
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "The mock libraries are for Linux.");
        string gcc = Repository.RequireProgram("gcc");
        string source = scratch.Write(name + ".c", code);
        Command.Run(gcc, ["-shared", "-fPIC", "-o", scratch[name], source, "-Wl,--no-as-needed", .. libraries]).Expect(0);
        return scratch[name];
    }

    private void CompileWithoutItsDependency()
    {
        string gone = Compile("libgone.so", "int gone;");
        Compile("lib/libpetsc.so", "int KSPSolve(void) { return 0; }", $"-L{scratch.Folder}", "-lgone");
        File.Delete(gone);
    }
}
