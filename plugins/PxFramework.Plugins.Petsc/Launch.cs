using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Runtime.InteropServices;

namespace PxFramework.Plugins.Petsc;

/// <summary>The launcher's process.</summary>
internal sealed class Launch : IDisposable
{
    public static readonly TimeSpan Grace = TimeSpan.FromSeconds(3);

    private readonly Process process;
    private readonly Task ended;

    public Launch(PetscOptions options, IPEndPoint host, Guid secret, Transcript transcript)
    {
        try
        {
            process = Process.Start(Command(options, host, secret))!;
        }
        catch (Exception exception) when (exception is Win32Exception or InvalidOperationException)
        {
            throw new InputException(
                $"linearSolver 'petsc' needs MPI and PETSc, but '{options.Launcher}' cannot be started. "
                + $"{Fault.Install} Or set linearSolver.launcher.",
                exception);
        }

        process.OutputDataReceived += (_, line) => Transcript.Show(line.Data);
        process.ErrorDataReceived += (_, line) => transcript.Complain(line.Data);
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        ended = process.WaitForExitAsync();
    }

    public bool HasExited => process.HasExited;

    /// <summary>
    /// Gives the launcher time to end by itself and for its output to arrive, and ends it if it does not.
    /// </summary>
    public void Finish(TimeSpan patience)
    {
        if (!ended.Wait(patience))
        {
            process.Kill(entireProcessTree: true);
            ended.Wait(Grace);
        }
    }

    public void Dispose()
    {
        Finish(Grace);
        process.Dispose();
    }

    private static ProcessStartInfo Command(PetscOptions options, IPEndPoint host, Guid secret)
    {
        var start = new ProcessStartInfo(options.Launcher)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment[Channel.SecretVariable] = secret.ToString();
        start.Environment.TryAdd(WorkerArguments.ThreadsVariable, "1");
        if (Environment.IsPrivilegedProcess)
        {
            // The ranks get no more rights than px was given, as in a container.
            start.Environment["OMPI_ALLOW_RUN_AS_ROOT"] = "1";
            start.Environment["OMPI_ALLOW_RUN_AS_ROOT_CONFIRM"] = "1";
        }

        string[] words =
        [
            .. options.LauncherArguments, "-n", options.Ranks.ToString(CultureInfo.InvariantCulture),
            Dotnet(), typeof(Launch).Assembly.Location, .. WorkerArguments.For(options, host, start.Environment).ToWords(),
        ];
        Array.ForEach(words, start.ArgumentList.Add);
        return start;
    }

    private static string Dotnet()
    {
        string name = OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet";
        string path = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../..", name));
        return File.Exists(path) ? path : "dotnet";
    }
}
