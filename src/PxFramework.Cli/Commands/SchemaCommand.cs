using System.CommandLine;
using PxFramework.Composition;
using PxFramework.Running;

namespace PxFramework.Cli.Commands;

internal sealed class SchemaCommand()
    : JobCommand("schema", "Prints the JSON schema of a configuration, with the options of every loaded plugin.", needsFiles: false)
{
    protected override int Execute(Job job, ParseResult arguments)
    {
        Messages.Json(Schema.Of(job.Catalog));
        return ExitCode.Success;
    }
}
