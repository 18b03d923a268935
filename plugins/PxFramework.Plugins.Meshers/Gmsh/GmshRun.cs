using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace PxFramework.Plugins.Meshers.Gmsh;

/// <summary>One run of the Gmsh program, and what it said.</summary>
internal sealed partial class GmshRun
{
    private readonly Dictionary<string, double> notes = [];
    private bool hasLateError;

    private GmshRun(string log, int exitCode)
    {
        ExitCode = exitCode;
        foreach (Match line in Message().Matches(log))
        {
            Record(line.Groups["text"].Value.Trim(), isError: line.Groups["kind"].Value != "Warning");
        }
    }

    public int ExitCode { get; }

    /// <summary>The errors up to the saving of the mesh.</summary>
    public List<string> Errors { get; } = [];

    /// <summary>The warnings up to the saving of the mesh. Later ones are about the script, and not the user's file.</summary>
    public List<string> Warnings { get; } = [];

    /// <summary>After an error in the geometry, Gmsh still saves what it has.</summary>
    public bool HasMesh => Errors.Count == 0 && notes.ContainsKey(GmshScript.Saved) && (ExitCode == 0 || !HasCurves);

    public bool HasCurves => notes.ContainsKey(GmshScript.Halvings) && !hasLateError;

    public static GmshRun Of(string program, string[] arguments, CancellationToken cancellation)
    {
        using Process gmsh = Start(program, arguments);
        using CancellationTokenRegistration stop = cancellation.Register(() => gmsh.Kill(entireProcessTree: true));
        gmsh.StandardInput.Close();
        Task<string> printed = gmsh.StandardOutput.ReadToEndAsync(CancellationToken.None);
        string log = $"{gmsh.StandardError.ReadToEnd()}\n{printed.Result}";
        gmsh.WaitForExit();
        cancellation.ThrowIfCancellationRequested();
        return new GmshRun(log, gmsh.ExitCode);
    }

    /// <summary>A value that <see cref="GmshScript"/> reported, or null if it did not.</summary>
    public double? Note(string name) => notes.TryGetValue(name, out double value) ? value : null;

    private void Record(string text, bool isError)
    {
        if (text.Split(' ') is [GmshScript.NoteMark, var name, var value])
        {
            notes[name] = double.TryParse(value, CultureInfo.InvariantCulture, out double number) ? number : double.NaN;
        }
        else if (notes.ContainsKey(GmshScript.Saved))
        {
            hasLateError |= isError;
        }
        else if (!Summary().IsMatch(text))
        {
            (isError ? Errors : Warnings).Add(text);
        }
    }

    [GeneratedRegex(@"^(?<kind>Warning|Error|Fatal) *: (?<text>.*)", RegexOptions.Multiline)]
    private static partial Regex Message();

    /// <summary>The lines in which Gmsh only counts its earlier messages.</summary>
    [GeneratedRegex(@"^(-+|.* error summary|\d+ (warning|error)s?|Check the full log for details)$")]
    private static partial Regex Summary();

    private static Process Start(string program, string[] arguments)
    {
        try
        {
            return Process.Start(new ProcessStartInfo(program, arguments)
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            })!;
        }
        catch (Exception exception) when (exception is Win32Exception or InvalidOperationException)
        {
            throw new InputException(
                $"mesh.type is gmsh, but '{program}' cannot be started. Install Gmsh (apt install gmsh, "
                + "brew install gmsh, or https://gmsh.info), or set mesh.program to its path.",
                exception);
        }
    }
}
