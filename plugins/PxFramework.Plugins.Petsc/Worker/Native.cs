using System.Runtime.InteropServices;

namespace PxFramework.Plugins.Petsc.Worker;

/// <summary>The PETSc functions that the worker calls, for a build with real doubles and 32-bit indices.</summary>
internal static unsafe partial class Native
{
    private const string Library = "petsc";

    private static nint handle;

    /// <summary>PETSC_COMM_WORLD: a pointer in Open MPI, and in MPICH an int, which is its low half.</summary>
    public static nint World => *(nint*)NativeLibrary.GetExport(handle, "PETSC_COMM_WORLD");

    /// <summary>The handler that only returns the error's code.</summary>
    public static nint ReturnErrorHandler => NativeLibrary.GetExport(handle, "PetscReturnErrorHandler");

    public static void Bind(nint library)
    {
        handle = library;
        NativeLibrary.SetDllImportResolver(typeof(Native).Assembly, (name, _, _) => name == Library ? handle : 0);
    }

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int PetscDataTypeFromString(string name, out int type, out int isFound);

    [LibraryImport(Library)]
    public static partial int PetscDataTypeGetSize(int type, out nuint bytes);

    [LibraryImport(Library)]
    public static partial int PetscPushErrorHandler(nint handler, nint context);

    [LibraryImport(Library)]
    public static partial int PetscErrorMessage(int code, out nint kind, out nint detail);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int PetscOptionsSetValue(nint database, string name, string? value);

    [LibraryImport(Library)]
    public static partial int PetscOptionsLeftGet(nint database, out int count, out nint* names, out nint* values);

    [LibraryImport(Library)]
    public static partial int PetscOptionsLeftRestore(nint database, ref int count, ref nint* names, ref nint* values);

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

    [LibraryImport(Library)]
    public static partial int KSPGetIterationNumber(nint solver, out int iterations);
}
