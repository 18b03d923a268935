using System.Runtime.ExceptionServices;
using PxFramework.Composition;
using PxFramework.Configuration;
using PxFramework.Running;
using PxFramework.Solving;
using PxFramework.Threading;
using static System.FormattableString;

namespace PxFramework.Studies;

/// <summary>One problem under every stopping criterion, or under the variants of its <c>compare</c> section.</summary>
internal sealed class Comparison(LoadedConfig loaded, RunResources run, Action<IterationState> observer) : IDisposable
{
    /// <summary>On a larger mesh, compiling is a negligible part of a variant's time.</summary>
    private const int WarmUpTriangles = 200_000;

    /// <summary>A longer run is drawn on a logarithmic axis, or its start would not show.</summary>
    private const int LongRun = 300;

    private const string ErrorLabel = "true error (relative, maximum norm)";

    private static readonly double[] Ladder = [1e-2, 1e-4, 1e-6, 1e-8, 1e-10, 1e-12];

    private readonly List<PreparedSolve> solves = [];
    private readonly OrderedDictionary<string, Reference> references = [];
    private readonly List<Finish> finishes = [];
    private readonly List<(string, Exception)> failures = [];
    private readonly List<ChartSeries> byIteration = [], byTime = [];

    public Study Run()
    {
        PreparedSolve prepared = Own(loaded.Prepare());
        if (prepared.Method.IsAdaptive)
        {
            run.Warn("adapt is left out of a comparison, which measures the iteration on the configured mesh.");
        }

        if (prepared.Variants.Count > 0)
        {
            CompareVariants(prepared);
        }
        else
        {
            CompareCriteria(prepared);
        }

        if (references.Count == 0)
        {
            ExceptionDispatchInfo.Throw(failures[0].Item2);
        }

        Section[] rows = [.. finishes.Select(finish => finish.ToRow())];
        Solution worst = references.Values.Select(reference => reference.Solution).OrderBy(solution => solution.Converged).First();
        var json = new Section
        {
            ["formatVersion"] = Scalar.Of(ComponentAssembler.FormatVersion),
            ["reference"] = new Section
            {
                ["converged"] = Scalar.Of(worst.Converged),
                ["iterations"] = Scalar.Of(worst.Iterations),
                ["dualityGap"] = Scalar.Of(worst.DualityGap)
            },
            ["variants"] = SettingList.Of(rows),
            ["config"] = prepared.Resolved,
        };
        if (!worst.Converged)
        {
            run.Warn($"The reference did not converge, so the errors are not to be trusted: {worst.Reason}.");
        }

        return new Study("compare", json, rows, [.. Finish.Columns, .. Details()])
        {
            Converged = worst.Converged,
            HasResults = finishes.Count > 0,
            Failures = failures,
            Charts =
            [
                new("iteration", ErrorLabel, byIteration.Any(curve => curve.Line.Count > LongRun),
                    byIteration) { Name = "compare" },
                new("seconds", ErrorLabel, byIteration.Any(curve => curve.Line.Count > LongRun),
                    byTime) { Name = "compare-time" },
            ],
            Notes =
            [
                "error is the relative maximum-norm distance from a reference that was solved to rounding level.",
                "metAt is where the criterion first asked to stop; the local penalty goes on until that can be trusted.",
                "TOO EARLY marks an error above 5%, or above both 1e-6 and 100 times the tolerance.",
            ],
        };
    }

    public void Dispose() => solves.ForEach(prepared => prepared.Dispose());

    private void CompareCriteria(PreparedSolve prepared)
    {
        List<Contender> contenders = loaded.Settings["stopping"] is null
            ? []
            : [new("as configured", "as configured", Finish.ToleranceOf(prepared.Resolved), prepared.Method.Stopping)];
        foreach (ComponentDescriptor criterion in loaded.Catalog.Of(ComponentKind.Stopping))
        {
            OptionInfo[] options = OptionInfo.Of(criterion.Options);
            OptionInfo? tolerance =
                Array.Find(options, option => option.Key == "tolerance" && OptionInfo.IsNumber(option.Property.PropertyType));
            if (options.FirstOrDefault(option => option.IsRequired && option != tolerance) is { } required)
            {
                // A combination has nothing of its own to compare.
                if (OptionInfo.ItemType(required.Property.PropertyType) != typeof(IStoppingCriterion))
                {
                    run.Warn($"'{criterion.Name}' is left out, because it needs '{required.Key}'; "
                        + "configure it under \"stopping\" to include it.");
                }

                continue;
            }

            foreach (double? rung in tolerance is null ? [null] : Ladder.Where(tolerance.Range.Contains).Cast<double?>())
            {
                string name = Invariant($"{criterion.Name} {rung:0e+0}").TrimEnd();
                var section =
                    new Section { ["type"] = Scalar.Of(criterion.Name), ["tolerance"] = rung is { } value ? Scalar.Of(value) : null };
                Attempt(name, () =>
                    contenders.Add(
                        new(name, criterion.Name, rung, Own(loaded.PrepareWith(("stopping", section))).Method.Stopping)));
            }
        }

        Reference reference = ReferenceFor(prepared);
        WarmUp(null, reference);
        var race = new Race(prepared.MethodOn(reference.Solution.Mesh, run), reference, contenders);
        AddCurve("true error", race.Run(prepared.LoadProblem(run), run, observer), [], _ => "");
        foreach (IGrouping<string, Contender> type in contenders.Where(one => one.Finish?.MetAt is not null)
            .GroupBy(one => one.Type))
        {
            AddCurve(type.Key, [], [.. type.Select(one => one.Finish!)], finish => Invariant($"{finish.Tolerance:0e+0}"));
        }

        finishes.AddRange(contenders.Select(contender => contender.Finish).OfType<Finish>());
        failures.AddRange(
            contenders.Where(contender => contender.Error is not null).Select(contender => (contender.Name, contender.Error!)));
    }

    private void CompareVariants(PreparedSolve whole)
    {
        // Every variant is checked before any is solved.
        foreach (((string name, Section overrides), PreparedSolve prepared) in whole.Variants.Zip(
            [.. whole.Variants.Select(variant => Own(loaded.Prepare(variant.Overrides)))]))
        {
            var contender = new Contender(name, name, Finish.ToleranceOf(prepared.Resolved), prepared.Method.Stopping);
            Attempt(name, () =>
            {
                Reference reference = ReferenceFor(prepared);
                WarmUp(overrides, reference);
                IReadOnlyList<(double, double, double)> errors =
                    new Race(prepared.MethodOn(reference.Solution.Mesh, run), reference, [contender])
                    .Run(prepared.LoadProblem(run), run, observer);
                finishes.Add(contender.Finish ?? throw contender.Error!);
                AddCurve(name, errors, [finishes[^1]], _ => "");
            });
            prepared.Dispose();
            if (run.Cancellation.IsCancellationRequested)
            {
                break;
            }
        }
    }

    private IEnumerable<string> Details() =>
    [
        .. finishes.SelectMany(finish => finish.Phases.Keys).Distinct().Select(phase => $"phases.{phase}"),
        .. finishes.SelectMany(finish => finish.Counts.Keys).Distinct().Select(count => $"counts.{count}"),
    ];

    /// <summary>Adds a run, and the places where some ended, to both charts.</summary>
    private void AddCurve(
        string name, IReadOnlyList<(double Iteration, double Seconds, double Error)> line, Finish[] ends, Func<Finish, string> note)
    {
        ChartSeries Series(IEnumerable<(double, double)> points, Func<Finish, double> place) =>
            new(name, [.. points], [.. ends.Select(end => (place(end), end.Error, note(end)))])
            {
                NotConverged = [.. ends.Where(end => !end.Verdict.IsConverged).Select(end => (place(end), end.Error))],
            };
        byIteration.Add(Series(line.Select(point => (point.Iteration, point.Error)), end => end.Iterations));
        byTime.Add(Series(line.Select(point => (point.Seconds, point.Error)), end => end.Seconds));
    }

    /// <summary>Two iterations compile a variant's code, so that the first is not charged for it.</summary>
    private void WarmUp(Section? overrides, Reference reference)
    {
        if (reference.Solution.Mesh.TriangleCount <= WarmUpTriangles)
        {
            using PreparedSolve prepared = loaded.Prepare(overrides);
            SingleSolve.Solve(reference.Solution.Mesh, prepared.LoadProblem(run),
                prepared.Method with { MaxIterations = 2, Certify = false, Stopping = new Reference.UntilRounding() },
                run, state => _ = state.DualResidual);
        }
    }

    private Reference ReferenceFor(PreparedSolve prepared)
    {
        string key = string.Concat(
            ((string[])["parameters", "data", "mesh", "problem"]).Select(section => prepared.Resolved[section]?.ToJson()));
        return references.TryGetValue(key, out Reference? known)
            ? known
            : references[key] = new Reference(loaded, prepared, run);
    }

    private void Attempt(string name, Action work)
    {
        try
        {
            work();
        }
        catch (Exception exception) when (Study.GoesOnAfter(exception))
        {
            failures.Add((name, exception));
        }
    }

    private PreparedSolve Own(PreparedSolve prepared)
    {
        solves.Add(prepared);
        return prepared;
    }
}
