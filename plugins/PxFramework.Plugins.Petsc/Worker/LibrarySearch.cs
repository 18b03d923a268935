using System.Runtime.InteropServices;
using static System.FormattableString;

namespace PxFramework.Plugins.Petsc.Worker;

/// <summary>Finds and loads PETSc, and makes sure that its numbers are those that px sends.</summary>
internal static class LibrarySearch
{
    private const string Remedy = "Set linearSolver.library or PETSC_DIR to a PETSc with real doubles and 32-bit indices.";

    /// <summary>Returns a warning if a library was passed over, and otherwise an empty text.</summary>
    public static string Load(string[] given)
    {
        string[] candidates = given.Length > 0 ? given : Usual();
        string? obstacle = null;
        foreach (string name in candidates)
        {
            if (TryLoad(name, ref obstacle))
            {
                CheckNumbers(name);
                return obstacle is null ? "" : $"PETSc is taken from {name}, because {obstacle}";
            }
        }

        throw new LibraryException(obstacle
            ?? $"there is no PETSc library at {candidates[0]} on {Environment.MachineName}"
            + (candidates.Length > 1 ? ", nor on the loader's path" : "")
            + $". {Fault.Install} Or set linearSolver.library to its path.");
    }

    private static string[] Usual()
    {
        string root = Environment.GetEnvironmentVariable("PETSC_DIR") ?? "/usr";
        string folder = Path.Combine(root, Environment.GetEnvironmentVariable("PETSC_ARCH") ?? "", "lib");
        return
        [
            Path.Combine(folder, "libpetsc.so"), Path.Combine(folder, "libpetsc.dylib"),
            "libpetsc_real.so", "libpetsc.so", "libpetsc.dylib",
            .. Enumerable.Range(14, 20).Reverse().Select(minor => Invariant($"libpetsc_real.so.3.{minor}")),
        ];
    }

    /// <summary>Notes the first library that is there and does not serve.</summary>
    private static bool TryLoad(string name, ref string? obstacle)
    {
        try
        {
            nint handle = NativeLibrary.Load(name);
            if (NativeLibrary.TryGetExport(handle, nameof(Native.KSPSolve), out _))
            {
                Native.Bind(handle);
                return true;
            }

            obstacle ??= $"{name} is not PETSc: it has no KSPSolve. {Remedy}";
        }
        catch (Exception exception) when (exception is DllNotFoundException or BadImageFormatException)
        {
            // .NET's message ends with the loader's own words.
            string cause = exception.Message.TrimEnd().Split('\n')[^1];
            if (IsPresent(name, cause))
            {
                obstacle ??= $"{name} cannot be loaded on {Environment.MachineName} ({cause}). "
                    + "Install what it needs, or add that library's folder to LD_LIBRARY_PATH.";
            }
        }

        return false;
    }

    /// <summary>Only the loader knows where a bare name leads. Linux's names the file that it misses.</summary>
    private static bool IsPresent(string name, string cause) =>
        Path.GetFileName(name) != name
            ? File.Exists(name)
            : OperatingSystem.IsLinux() && !$" {cause}".Contains($" {name}: ", StringComparison.Ordinal);

    /// <summary>Any other build would misread every array. These calls need no PetscInitialize.</summary>
    private static void CheckNumbers(string name)
    {
        int real = TypeOf("real");
        int realBits = Bits(real);
        int indexBits = Bits(TypeOf("int"));
        string?[] misfits =
        [
            TypeOf("scalar") != real ? "complex numbers" : null,
            realBits == 64 ? null : realBits == 32 ? "single precision" : Invariant($"{realBits}-bit precision"),
            indexBits == 32 ? null : Invariant($"{indexBits}-bit indices"),
        ];
        if (string.Join(" and ", misfits.OfType<string>()) is { Length: > 0 } found)
        {
            throw new LibraryException($"{name} is built with {found}. {Remedy}");
        }
    }

    private static int TypeOf(string name)
    {
        PetscException.Check(Native.PetscDataTypeFromString(name, out int type, out _));
        return type;
    }

    private static int Bits(int type)
    {
        PetscException.Check(Native.PetscDataTypeGetSize(type, out nuint bytes));
        return 8 * (int)bytes;
    }
}
