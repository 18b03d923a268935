using System.Globalization;
using PxFramework.Threading;
using Files = System.Collections.Generic.Dictionary<string, byte[]>;
using WriteFile = System.Action<string, System.Action<System.IO.Stream>>;

namespace PxFramework.Conformance;

internal sealed class WriterCheck(Func<IOutputWriter> create, RunContext run)
{
    private delegate void Call(IOutputWriter writer, WriteFile write);

    public static void Run(Func<IOutputWriter> create)
    {
        using var run = new RunResources(1);
        var check = new WriterCheck(create, run);
        Solution solution = Solve(TrialSolve.Power);
        int count = check.CheckSolutions(solution, Solve(TrialSolve.Power with { MaxIterations = 2 }));
        count += ((string[])["compare", "converge", "sweep"]).Sum(command => check.CheckStudy(command, solution));
        count += check.CheckMesh(solution.Mesh);
        ContractException.Unless(count > 0, $"It writes no file for a solution, a study or a mesh. Call WriteFile.");
    }

    private static Solution Solve(TrialSolve trial) => trial.Run(new ShiftingPenalty(false), new PlainAccelerator());

    private int CheckSolutions(Solution converged, Solution failed)
    {
        Call Write(Solution solution) => (writer, write) => writer.Write(new(run, "trial", write, solution, "{}"));
        string[] listed = Listed();
        string[] written = Check("Write", Write(converged), ["summary.json"]);
        string? missing = listed.Except(written).FirstOrDefault();
        ContractException.Unless(missing is null, $"FileNames lists {missing}, which Write does not make.");
        string? unlisted = listed.Length == 0 ? null : written.Except(listed).FirstOrDefault();
        ContractException.Unless(unlisted is null, $"Write makes {unlisted}, which FileNames does not list.");

        const string OnFailure = "Write, for a solution that did not converge,";
        missing = written.Except(Check(OnFailure, Write(failed), ["summary.json"])).FirstOrDefault();
        ContractException.Unless(missing is null, $"{OnFailure} leaves out {missing}; it must write that too.");
        return written.Length;
    }

    private int CheckStudy(string command, Solution solution) => Check(
        $"WriteStudy, for {command},",
        (writer, write) => writer.WriteStudy(TrialStudies.Of(command, solution, run, write)),
        [$"{command}.csv", $"{command}.json"]).Length;

    private int CheckMesh(Mesh mesh) =>
        Check("WriteMesh", (writer, write) => writer.WriteMesh(new(run, "trial", write, mesh)), []).Length;

    private string[] Listed()
    {
        IOutputWriter writer = create();
        using var owner = writer as IDisposable;
        return [.. writer.FileNames];
    }

    /// <summary>Returns the names of the files.</summary>
    private string[] Check(string method, Call call, string[] hostFiles)
    {
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        commas.NumberFormat.NumberDecimalSeparator = ",";
        Files first = Collect(method, call, CultureInfo.InvariantCulture);
        Files foreign = Collect(method, call, commas);
        Files last = Collect(method, call, CultureInfo.InvariantCulture);
        foreach ((string name, byte[] content) in first)
        {
            bool IsSameIn(Files other) => content.AsSpan().SequenceEqual(other.GetValueOrDefault(name));
            ContractException.Unless(
                !hostFiles.Contains(name, StringComparer.OrdinalIgnoreCase),
                $"{method} makes {name}, which the host writes itself. Choose another name.");

            // A file that holds the time differs anyway.
            ContractException.Unless(
                IsSameIn(foreign) || !IsSameIn(last),
                $"{name} changes in a culture with a decimal comma. Format numbers with CultureInfo.InvariantCulture.");
        }

        return [.. first.Keys];
    }

    private Files Collect(string method, Call call, CultureInfo culture)
    {
        var files = new Files(StringComparer.OrdinalIgnoreCase);
        void Take(string name, Action<Stream> write)
        {
            ContractException.Unless(
                name is not ("" or "." or "..") && !name.AsSpan().ContainsAny('/', '\\'),
                $"{method} makes '{name}'; a file's name must be plain, with no folder.");
            using var stream = new MemoryStream();
            write(stream);
            ContractException.Unless(
                stream.CanWrite, $"{method} closes the stream of {name}, which the host still needs. Pass leaveOpen: true.");
            ContractException.Unless(stream.Length > 0, $"{method} leaves {name} empty. Flush what wraps the stream.");
            ContractException.Unless(files.TryAdd(name, stream.ToArray()), $"{method} makes {name} twice.");
        }

        CultureInfo own = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = culture;
        try
        {
            IOutputWriter writer = create();
            using var owner = writer as IDisposable;
            ContractException.UnlessItReturns(() => call(writer, Take), $"{method}");
            return files;
        }
        finally
        {
            CultureInfo.CurrentCulture = own;
        }
    }
}
