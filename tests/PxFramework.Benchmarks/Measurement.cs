using System.Diagnostics;
using System.Globalization;
using System.Text.Json;

namespace PxFramework.Benchmarks;

/// <summary>One run of a program that prints JSON: its wall time, its peak memory, and what it printed.</summary>
internal sealed record Measurement(double Wall, double Gigabytes, JsonElement Json)
{
    /// <summary>The exit code of timeout(1) when it has stopped its command.</summary>
    private const int TimedOut = 124;

    public bool Converged => Json.GetProperty("converged").GetBoolean();

    public string Cost => $"{Wall:0.0} s, {Gigabytes:0.00} GB";

    public double this[string key] => Json.GetProperty(key).GetDouble();

    /// <summary>Peers get one thread. The overrides of OpenBLAS's kernel choice are removed, as they would slow them.</summary>
    public static Measurement Of(params string[] command)
    {
        var start = new ProcessStartInfo("/usr/bin/time", ["-f", "%M", .. command])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["OMP_NUM_THREADS"] = "1";
        start.Environment["OPENBLAS_NUM_THREADS"] = "1";
        start.Environment.Remove("OPENBLAS_CORETYPE");
        start.Environment.Remove("OPENBLAS_L2_SIZE");
        var clock = Stopwatch.StartNew();
        using Process process = Process.Start(start);
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        double wall = clock.Elapsed.TotalSeconds;
        if (process.ExitCode == TimedOut)
        {
            throw new TimeoutException();
        }

        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException(
                $"{string.Join(' ', command)} failed; docs/performance.md lists what it needs.\n{errors.Result}");
        }

        double kilobytes = double.Parse(errors.Result.TrimEnd().Split('\n')[^1], CultureInfo.InvariantCulture);
        return new(wall, 1024e-9 * kilobytes, JsonDocument.Parse(output).RootElement);
    }

    /// <summary>Null if the command takes longer.</summary>
    public static Measurement Within(double seconds, string[] command)
    {
        try
        {
            return Of(["timeout", "--foreground", $"{seconds:0.0}", .. command]);
        }
        catch (TimeoutException)
        {
            return null;
        }
    }

    public static Measurement Best(int runs, Func<Measurement, double> time, params string[] command) =>
        Enumerable.Range(0, runs).Select(_ => Of(command)).MinBy(time);

    /// <summary>Runs a step that is not measured.</summary>
    public static void Prepare(string program, params string[] arguments)
    {
        using Process process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true });
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"{program} failed.\n{output}");
        }
    }

    public static void CheckAgreement(string what, double ours, double theirs, double tolerance)
    {
        if (!(Math.Abs(ours - theirs) <= tolerance * Math.Abs(theirs)))
        {
            throw new InvalidOperationException($"{what}: px gives {ours:R}, and the peer {theirs:R}.");
        }
    }
}
