using System.Runtime.InteropServices;

namespace PxFramework.Plugins.Petsc.Worker;

/// <summary>The PETSc functions that the worker calls, for a build with real doubles and 32-bit indices.</summary>
internal static unsafe partial class Native
{
    private const string Library = "petsc";

    private static nint handle;

    /// <summary>PETSC_COMM_WORLD: a pointer in Open MPI, and in MPICH an int, which is its low half.</summary>
    public static nint World => *(nint*)NativeLibrary.GetExport(handle, "PETSC_COMM_WORLD");

    public static bool TryLoad(string? given)
    {
        string own = Path.Combine(
            Environment.GetEnvironmentVariable("PETSC_DIR") ?? "/usr", Environment.GetEnvironmentVariable("PETSC_ARCH") ?? "", "lib");
        string[] usual =
        [
            Path.Combine(own, "libpetsc.so"), Path.Combine(own, "libpetsc.dylib"), "libpetsc_real.so", "libpetsc.so", "libpetsc.dylib",
            .. Enumerable.Range(14, 20).Reverse().Select(minor => FormattableString.Invariant($"libpetsc_real.so.3.{minor}")),
        ];
        NativeLibrary.SetDllImportResolver(typeof(Native).Assembly, (name, _, _) => name == Library ? handle : 0);
        return (given is null ? usual : [given])
            .Any(name => NativeLibrary.TryLoad(name, out handle) && NativeLibrary.TryGetExport(handle, nameof(KSPSolve), out _));
    }

    /// <summary>PETSc has printed the details by then.</summary>
    public static void Check(int code)
    {
        if (code != 0)
        {
            throw new InvalidOperationException(FormattableString.Invariant($"PETSc failed with error {code}."));
        }
    }

    [LibraryImport(Library)]
    public static partial int PetscInitialize(ref int count, ref nint* arguments, nint file, nint help);

    [LibraryImport(Library)]
    public static partial int PetscFinalize();

    [LibraryImport(Library)]
    public static partial int VecCreateMPI(nint communicator, int localSize, int size, out nint vector);

    [LibraryImport(Library)]
    public static partial int VecDuplicate(nint vector, out nint copy);

    [LibraryImport(Library)]
    public static partial int VecGetOwnershipRange(nint vector, out int first, out int end);

    [LibraryImport(Library)]
    public static partial int VecGetArray(nint vector, out double* entries);

    [LibraryImport(Library)]
    public static partial int VecRestoreArray(nint vector, ref double* entries);

    [LibraryImport(Library)]
    public static partial int MatCreateAIJ(nint communicator, int localRows, int localColumns, int rows,
        int columns, int inside, [In] int[] insideByRow, int outside, [In] int[] outsideByRow, out nint matrix);

    [LibraryImport(Library)]
    public static partial int MatSetValues(nint matrix, int rowCount, in int rows, int columnCount, in int columns, in double values, int mode);

    [LibraryImport(Library)]
    public static partial int MatAssemblyBegin(nint matrix, int type);

    [LibraryImport(Library)]
    public static partial int MatAssemblyEnd(nint matrix, int type);

    [LibraryImport(Library)]
    public static partial int KSPCreate(nint communicator, out nint solver);

    [LibraryImport(Library)]
    public static partial int KSPSetOperators(nint solver, nint matrix, nint preconditioner);

    [LibraryImport(Library)]
    public static partial int KSPSetFromOptions(nint solver);

    [LibraryImport(Library)]
    public static partial int KSPSetUp(nint solver);

    [LibraryImport(Library)]
    public static partial int KSPSolve(nint solver, nint rightHandSide, nint solution);

    [LibraryImport(Library)]
    public static partial int KSPGetConvergedReason(nint solver, out int reason);
}
