using System.CommandLine;

namespace PxFramework.Cli.Commands;

/// <summary>The command line as a whole.</summary>
internal static class PxCommand
{
    private const string Description =
        "Solves the p(x)-Laplace equation in 2D with finite elements and the decomposition-coordination method.";

    public static int Run(string[] arguments)
    {
        var root = new RootCommand(Description)
        {
            new SolveCommand(),
            StudyCommand.Compare(),
            StudyCommand.Converge(),
            StudyCommand.Sweep(),
            new CheckCommand(),
            new PluginsCommand(),
            new SchemaCommand(),
            new InitCommand(),
        };

        // An argument that starts with @ is a file's name, not a list of more arguments.
        var parsing = new ParserConfiguration { ResponseFileTokenReplacer = null };
        return ExitCode.Of(root.Parse(arguments.Length == 0 ? ["--help"] : arguments, parsing));
    }
}
