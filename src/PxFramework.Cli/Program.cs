using System.CommandLine;
using PxFramework.Cli;
using PxFramework.Cli.Commands;

var root = new RootCommand("Solves the p(x)-Laplace equation in 2D with finite elements and the decomposition-coordination method.")
{
    new SolveCommand(),
    new CompareCommand(),
    new ConvergeCommand(),
    new SweepCommand(),
    new CheckCommand(),
    new PluginsCommand(),
    new SchemaCommand(),
    new InitCommand(),
};

// An argument that starts with @ is a file's name, not a list of more arguments.
ParseResult parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
return ExitCode.Of(parsed);
