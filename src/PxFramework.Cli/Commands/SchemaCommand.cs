using System.CommandLine;

namespace PxFramework.Cli.Commands;

internal sealed class SchemaCommand()
    : ConfigCommand(
        "schema", "Prints the JSON schema of a configuration, with the options of every loaded plugin.", needsFiles: false)
{
    protected override int Execute(Job job, ParseResult arguments)
    {
        Messages.Json(job.DescribeSchema());
        return ExitCode.Success;
    }
}
