using System.Runtime.InteropServices;

namespace PxFramework.Plugins.Petsc.Worker;

/// <summary>An error that PETSc has returned, in its own words.</summary>
internal sealed class PetscException(int code, string words) : Exception(words)
{
    /// <summary>
    /// The codes in petscerror.h for the machine's trouble, or the numbers', which no option need have caused.
    /// </summary>
    private static readonly int[] NotInput =
    [
        55, 59, 76, 78, 84, 88, 96, 97, 98, // MEM, SIG, LIB, MEMC, INT_OVERFLOW, SYS, GPU_RESOURCE, GPU, MPI
        71, 72, 81, 82, 91, // MAT_LU_ZRPVT, FP, MAT_CH_ZRPVT, CONV_FAILED, NOT_CONVERGED
    ];

    public static void Check(int code)
    {
        if (code != 0)
        {
            _ = Native.PetscErrorMessage(code, out nint kind, out nint detail);
            string words = Marshal.PtrToStringUTF8(detail) is { } text && !string.IsNullOrWhiteSpace(text)
                ? text
                : Marshal.PtrToStringUTF8(kind) ?? "no reason is given";
            throw new PetscException(code, words.Trim().TrimEnd('.'));
        }
    }

    /// <summary>PETSc reads options as it needs them, up to the end of the first solve.</summary>
    public Fault ToFault(bool hasSolved) =>
        hasSolved || NotInput.Contains(code)
            ? new Fault(IsInput: false, FormattableString.Invariant($"PETSc failed with error {code}: {Message}."))
            : new Fault(IsInput: true, $"PETSc rejects its options: {Message}.\n"
                + "Mend linearSolver.options or PETSC_OPTIONS; the option -help lists the choices.");
}
