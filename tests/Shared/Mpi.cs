namespace PxFramework.Testing;

internal static class Mpi
{
    /// <summary>Options of the petsc solver that keep Open MPI on the loopback.</summary>
    public const string OnThisMachine = "'launcherArguments': ['--oversubscribe', '--mca', 'btl', 'self,vader', '--mca', 'oob_tcp_if_include', 'lo']";

    public static void Require()
    {
        Repository.RequireProgram("mpiexec");
        Repository.Require(
            OperatingSystem.IsLinux() && Command.Run("/sbin/ldconfig", "-p").Output.Contains("libpetsc_real"), "PETSc is not installed.");
    }
}
