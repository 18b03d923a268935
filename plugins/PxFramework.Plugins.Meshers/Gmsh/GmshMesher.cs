using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Diagnostics;
using System.Globalization;
using PxFramework.Plugins.Meshers.Files;

namespace PxFramework.Plugins.Meshers.Gmsh;

internal sealed record GmshOptions
{
    [Description("The .geo file.")]
    [Required]
    [FilePath]
    public string Path { get; init; } = "";

    [Description("The largest cell size. Without it, the file's own sizes hold.")]
    [Range(0, double.MaxValue, MinimumIsExclusive = true)]
    public double? Size { get; init; }

    [Description("The Gmsh program: a name on the PATH, or a full path.")]
    public string Program { get; init; } = "gmsh";

    [Description("More arguments for Gmsh, such as [\"-setnumber\", \"width\", \"2\"].")]
    public string[] Arguments { get; init; } = [];
}

/// <summary>Runs the user's Gmsh on a geometry, and reads what it makes.</summary>
internal sealed class GmshMesher(GmshOptions options) : IMesher
{
    private const int MostErrors = 5;

    public Mesh CreateMesh(MeshContext context)
    {
        if (!File.Exists(options.Path))
        {
            throw new InputException($"{options.Path}: there is no such file; check mesh.path.");
        }

        DirectoryInfo scratch = Directory.CreateTempSubdirectory("px-gmsh-");
        try
        {
            string output = Path.Combine(scratch.FullName, "mesh.msh");
            Run(output, context.Run.Cancellation);
            return GmshReader.Read(new Scanner($"Gmsh's mesh of {options.Path}", File.ReadAllBytes(output)), context);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private void Run(string output, CancellationToken cancellation)
    {
        // A second file is read after the geometry, so its size wins over the geometry's own. A flag would not.
        string settings = Path.ChangeExtension(output, ".geo");
        File.WriteAllText(
            settings, options.Size is { } most ? string.Create(CultureInfo.InvariantCulture, $"Mesh.CharacteristicLengthMax = {most};\n") : "\n");
        using Process gmsh = Start([options.Path, settings, "-2", "-v", "2", "-format", "msh41", "-bin", "-o", output, .. options.Arguments]);
        using CancellationTokenRegistration stop = cancellation.Register(() => gmsh.Kill(entireProcessTree: true));
        gmsh.StandardInput.Close();
        Task<string> printed = gmsh.StandardOutput.ReadToEndAsync(CancellationToken.None);
        string[] errors = [.. (gmsh.StandardError.ReadToEnd() + printed.Result)
            .Split('\n').Where(line => line.Contains("Error", StringComparison.Ordinal)).Take(MostErrors)];
        gmsh.WaitForExit();
        cancellation.ThrowIfCancellationRequested();

        // After an error in the geometry, Gmsh still saves what it has.
        if (gmsh.ExitCode != 0 || errors.Length > 0 || !File.Exists(output))
        {
            throw new InputException(string.Join('\n',
                [$"{options.Path}: Gmsh could not mesh it; open it in Gmsh, and correct it.", .. errors.Select(line => $"Gmsh: {line.Trim()}")]));
        }
    }

    private Process Start(string[] arguments)
    {
        try
        {
            return Process.Start(new ProcessStartInfo(
                options.Program, arguments)
            { RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true })!;
        }
        catch (Exception exception) when (exception is Win32Exception or InvalidOperationException)
        {
            throw new InputException(
                $"mesh.type is gmsh, but '{options.Program}' cannot be started. Install Gmsh (apt install gmsh, brew install gmsh, or https://gmsh.info), or set mesh.program to its path.",
                exception);
        }
    }
}
