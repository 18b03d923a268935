using PxFramework.Configuration;
using PxFramework.Output;
using PxFramework.Running;
using PxFramework.Solving;

namespace PxFramework.Studies;

/// <summary>One solve for each value of one key. A value that fails is noted, and the others go on.</summary>
internal static class Sweep
{
    private static readonly string[] Columns =
        ["value", "converged", "iterations", "seconds", "min", "max", "integral", "energy", "energyError", "errorMax", "errorL2", "failure"];

    public static StudyResult Run(Job job, string variation, Run run, Action<IterationState> observer)
    {
        if (variation.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } key, var list]
            || Assignments.Split(list) is var values && values.Contains(""))
        {
            throw new InputException($"--vary {variation}: write key.path=v1,v2,…, as in --vary problem.p=1.15,4,50.");
        }

        (var rows, var solutions, var failures) = (new List<Section>(), new List<(string, Solution Solution)>(), new List<(string, Exception)>());
        foreach (string value in values.TakeWhile(_ => !run.Cancellation.IsCancellationRequested))
        {
            string label = $"{(key.Split('.') is [("problem" or "parameters"), var name] ? name : key)} = {value}";
            Section row;
            try
            {
                using Plan plan = job.Plan(Assignments.ToLayer([$"{key}={value}"], "--vary"));
                Outcome outcome = plan.Solve(run, observer);
                row = Summary.Of(outcome, job.OutsidePlugins);
                solutions.Add((label, outcome.Solution));
            }
            catch (Exception exception) when (exception is InputException or ComponentException or OutOfMemoryException or OperationCanceledException)
            {
                row = new Section { ["converged"] = Scalar.Of(false), ["failure"] = Scalar.Of(exception.Message) };
                failures.Add((label, exception));
            }

            row.Entries.Insert(0, "value", Assignments.NumberOrText(value));
            rows.Add(row);
        }

        var json = new Section { ["formatVersion"] = Scalar.Of(Composer.FormatVersion), ["key"] = Scalar.Of(key), ["runs"] = SettingList.Of(rows) };
        return new StudyResult(
            json, rows, Columns)
        { Converged = solutions.All(one => one.Solution.Converged), Failures = failures, Solutions = solutions };
    }
}
