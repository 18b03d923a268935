namespace PxFramework.Testing;

internal static class Mpi
{
    /// <summary>Arguments that keep Open MPI on the loopback.</summary>
    public static readonly string[] Loopback =
        ["--oversubscribe", "--mca", "btl", "self,vader", "--mca", "oob_tcp_if_include", "lo"];

    /// <summary>The same, as an option of the petsc solver.</summary>
    public static readonly string OnThisMachine = $"'launcherArguments': ['{string.Join("', '", Loopback)}']";

    /// <summary>Skips the test without MPI or PETSc, and returns the path of PETSc's library.</summary>
    public static string Require()
    {
        Repository.RequireProgram("mpiexec");
        string known = OperatingSystem.IsLinux() ? Command.Run("/sbin/ldconfig", "-p").Output : "";
        string entry = Array.Find(known.Split('\n'), line => line.Contains("libpetsc_real"));
        Repository.Require(entry is not null, "PETSc is not installed.");
        return entry.Split(" => ")[^1];
    }
}
