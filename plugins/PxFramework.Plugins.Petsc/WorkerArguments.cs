using System.Net;

namespace PxFramework.Plugins.Petsc;

/// <summary>A worker's command line, which every launcher carries to other machines, unlike the environment.</summary>
/// <param name="Host">Where px listens.</param>
/// <param name="Libraries">The libraries to try, or none to search for one.</param>
/// <param name="Variables">Part of px's environment, as NAME=VALUE.</param>
/// <param name="Options">PETSc's command line.</param>
internal sealed record WorkerArguments(IPEndPoint Host, string[] Libraries, string[] Variables, string[] Options)
{
    /// <summary>The number of OpenMP threads in a rank.</summary>
    public const string ThreadsVariable = "OMP_NUM_THREADS";

    private const string LibraryTag = "library=", VariableTag = "variable=", OptionTag = "option=";

    private static readonly string[] Forwarded =
    [
        "PETSC_DIR", "PETSC_ARCH", "PETSC_OPTIONS", "PETSC_OPTIONS_YAML", "LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH",
        ThreadsVariable, "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS",
    ];

    public static WorkerArguments For(PetscOptions options, IPEndPoint host, IDictionary<string, string?> environment)
    {
        IEnumerable<string> variables =
            from name in Forwarded
            where environment.TryGetValue(name, out string? value) && !string.IsNullOrEmpty(value)
            select $"{name}={environment[name]}";
        return new(host, options.Library is null ? [] : [options.Library], [.. variables],
            OptionWords.Split(options.Options));
    }

    public static WorkerArguments? Parse(string[] words)
    {
        string[] Tagged(string tag) =>
            [.. words.Where(word => word.StartsWith(tag, StringComparison.Ordinal)).Select(word => word[tag.Length..])];

        return words is [var first, ..] && IPEndPoint.TryParse(first, out IPEndPoint? host)
            ? new(host, Tagged(LibraryTag), Tagged(VariableTag), Tagged(OptionTag))
            : null;
    }

    /// <summary>The tags also keep the launcher from taking a word, such as -help or a colon, for its own.</summary>
    public string[] ToWords() =>
    [
        Host.ToString(),
        .. Libraries.Select(library => LibraryTag + library),
        .. Variables.Select(variable => VariableTag + variable),
        .. Options.Select(option => OptionTag + option),
    ];
}
