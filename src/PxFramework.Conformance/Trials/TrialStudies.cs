namespace PxFramework.Conformance;

/// <summary>Studies in the shapes that the commands give them, with every kind of cell.</summary>
internal static class TrialStudies
{
    public static StudyContext Of(string command, Solution solution, RunContext run, Action<string, Action<Stream>> write)
    {
        bool isSweep = command == "sweep";
        var series = new ChartSeries("error", [(0.25, 0.015), (0.5, 0.06)], [(0.5, 0.06, "a note")])
        {
            NotConverged = [(0.25, 0.015)],
        };
        var chart = new Chart("h", "error", isLogX: command == "converge", [series])
        {
            Name = isSweep ? "sweep-error" : command,
            IsLogY = !isSweep,
        };
        return new StudyContext(run, "trial", write, command)
        {
            Chart = isSweep ? null : chart,
            Charts = [chart],
            Table = new StudyTable(["name", "converged", "errorL2"], [["first", true, 0.06], ["second", false, null]]),
            Solutions = isSweep ? [("first", solution)] : [],
        };
    }
}
