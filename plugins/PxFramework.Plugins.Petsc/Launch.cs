using System.ComponentModel;
using System.Diagnostics;
using System.Net;
using System.Runtime.InteropServices;

namespace PxFramework.Plugins.Petsc;

/// <summary>The launcher's process, and what it and the ranks print.</summary>
internal sealed class Launch : IDisposable
{
    public const string Install = "On Debian or Ubuntu: apt install libpetsc-real-dev openmpi-bin.";

    private const int KeptLines = 200;

    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(3);

    private static readonly string[] Defaults =
        ["-no_signal_handler", "-ksp_type", "cg", "-pc_type", "hypre", "-pc_hypre_type", "boomeramg", "-ksp_rtol", "1e-6"];

    private readonly Process process;
    private readonly List<string> lines = [];

    public Launch(PetscOptions options, IPEndPoint host, Guid secret)
    {
        string dotnet = Path.GetFullPath(
            Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../..", OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet"));
        string[] worker = [File.Exists(dotnet)
            ? dotnet
            : "dotnet", typeof(Launch).Assembly.Location, host.ToString(), options.Library ?? "-", .. Defaults, .. options.Options];
        var start = new ProcessStartInfo(
            options.Launcher, [.. options.LauncherArguments, "-n", FormattableString.Invariant($"{options.Ranks}"), .. worker])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment[Channel.SecretVariable] = secret.ToString();
        start.Environment.TryAdd("OMP_NUM_THREADS", "1");
        if (Environment.IsPrivilegedProcess)
        {
            // The ranks get no more rights than px was given, as in a container.
            start.Environment["OMPI_ALLOW_RUN_AS_ROOT"] = start.Environment["OMPI_ALLOW_RUN_AS_ROOT_CONFIRM"] = "1";
        }

        try
        {
            process = Process.Start(start)!;
        }
        catch (Exception exception) when (exception is Win32Exception or InvalidOperationException)
        {
            throw new InputException(
                $"linearSolver 'petsc' needs MPI and PETSc, but '{options.Launcher}' cannot be started. {Install} Or set linearSolver.launcher.",
                    exception);
        }

        process.OutputDataReceived += Keep;
        process.ErrorDataReceived += Keep;
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        Ended = process.WaitForExitAsync();
    }

    public bool HasExited => process.HasExited;

    private Task Ended { get; }

    /// <summary>Gives the launcher a moment to end by itself, ends it if it does not, and returns what was printed.</summary>
    public string[] Finish()
    {
        if (!Ended.Wait(Grace))
        {
            process.Kill(entireProcessTree: true);
            Ended.Wait(Grace);
        }

        lock (lines)
        {
            return [.. lines];
        }
    }

    public void Dispose()
    {
        Finish();
        process.Dispose();
    }

    private void Keep(object sender, DataReceivedEventArgs line)
    {
        lock (lines)
        {
            if (lines.Count < KeptLines && line.Data?.Any(char.IsLetterOrDigit) == true)
            {
                lines.Add(line.Data.TrimEnd());
            }
        }
    }
}
