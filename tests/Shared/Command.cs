using System.Diagnostics;
using System.Text.Json;

namespace PxFramework.Testing;

/// <summary>What a finished process left.</summary>
internal sealed record Command(int ExitCode, string Output, string Errors)
{
    public JsonElement Json => JsonDocument.Parse(Output).RootElement;

    public double this[string key] => Json.GetProperty(key).GetDouble();

    public static Process Start(string program, IEnumerable<string> arguments, string folder = null, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo(
            program, arguments)
        { RedirectStandardOutput = true, RedirectStandardError = true, WorkingDirectory = folder ?? Repository.Root };
        foreach ((string name, string value) in environment)
        {
            start.Environment[name] = value;
        }

        return Process.Start(start);
    }

    public static Command Finish(Process process)
    {
        using (process)
        {
            Task<string> output = process.StandardOutput.ReadToEndAsync(), errors = process.StandardError.ReadToEndAsync();
            if (!process.WaitForExit(TimeSpan.FromMinutes(5)))
            {
                process.Kill(entireProcessTree: true);
                Assert.Fail($"{process.StartInfo.FileName} hangs.");
            }

            return new(process.ExitCode, output.Result, errors.Result);
        }
    }

    public static Command Run(string program, params string[] arguments) => Finish(Start(program, arguments));

    /// <summary>Asserts the exit code, and that standard error has these words and no stack trace.</summary>
    public Command Expect(int exitCode, params string[] words)
    {
        Assert.True(ExitCode == exitCode, $"Exit code {ExitCode}, not {exitCode}.\n{Errors}\n{Output}");
        Assert.All(words, word => Assert.True(Errors.Contains(word, StringComparison.Ordinal), $"'{word}' is not in: {Errors}"));
        Assert.DoesNotContain("\n   at ", Errors);
        return this;
    }
}
