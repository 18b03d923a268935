using System.Diagnostics;
using PxFramework.Benchmarks;

// Run from the repository's root. Each comparison prints a Markdown table, and fails if the answers disagree.
var comparisons = new OrderedDictionary<string, Action>
{
    ["warm"] = PaperCases.Warm,
    ["process"] = PaperCases.WholeProcess,
    ["small"] = SmallCase.AgainstFreeFem,
    ["large"] = LargeCases.Scaling,
    ["lshape"] = LShape.AgainstMultigrid,
    ["hard"] = HardCases.AgainstContinuation,
    ["bandwidth"] = Bandwidth.Triad,
    ["factor"] = LinearSolvers.Grid,
    ["octave"] = PaperCases.Published,
    ["bingham"] = BinghamFlow.AgainstAlg2,
    ["adapt"] = Adaptation.AgainstUniform,
    ["repeat"] = Repeats.AgainstFirstSolve,
};
if (args.Except(comparisons.Keys).Any())
{
    Console.Error.WriteLine($"Name any of: {string.Join(", ", comparisons.Keys)}. With no name, all run.");
    return 2;
}

try
{
    foreach (string name in args.Length > 0 ? args : [.. comparisons.Keys])
    {
        var clock = Stopwatch.StartNew();
        comparisons[name]();
        Console.Error.WriteLine($"\n({name} took {clock.Elapsed.TotalSeconds:0} s)");
    }

    return 0;
}
catch (Exception exception) when (exception is InvalidOperationException or System.ComponentModel.Win32Exception)
{
    Console.Error.WriteLine(exception.Message);
    return 1;
}
