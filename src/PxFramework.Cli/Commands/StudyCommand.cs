using System.CommandLine;

namespace PxFramework.Cli.Commands;

/// <summary>A command that solves several times, and gives a table, CSV and JSON named after it.</summary>
internal sealed class StudyCommand(string name, string description, Func<Job, ParseResult, Study> run) : SolvingCommand(
    name, description)
{
    public static StudyCommand Compare() => new(
        "compare",
        "Solves one problem under every stopping criterion, or under the variants of its compare section.",
        (job, _) => job.Compare());

    public static StudyCommand Converge()
    {
        var levels = new Option<int>("--levels")
        {
            Description = "The number of meshes, the configured one first.",
            HelpName = "n",
            DefaultValueFactory = _ => 4,
        };
        return new("converge", "Measures errors and their orders under uniform refinement.", (job, given) =>
            job.Converge(given.GetValue(levels))) { levels };
    }

    public static StudyCommand Sweep()
    {
        var vary = new Option<string[]>("--vary")
        {
            Description = "A key and its values, or A:B:N for N evenly spaced ones. A second --vary makes a grid.",
            HelpName = "key.path=v1,v2",
            Required = true,
        };
        return new("sweep", "Solves once for each value, and shows the results side by side.", (job, given) =>
            job.Sweep(given.GetValue(vary)!)) { vary };
    }

    protected override int Execute(Job job, ParseResult arguments)
    {
        Study study = Progress.Show(() => run(job, arguments));
        int code = Deliver(job, study.Converged, study.ToJson, study.ToString, fail => job.WriteStudy(study, fail));
        foreach ((string variant, Exception error) in study.Failures)
        {
            (int failure, string message) = ExitCode.Explain(error);
            Messages.Error($"{variant}: {message}");
            code = Math.Max(code, failure);
        }

        return code;
    }
}
